{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Section F. Each correction to the base beside each date. It is late for the first estimate to
-- have it, and that estimate adds it to the last. An earlier one knows nothing of it.
select
    dates.study_id, adjustments.area_id, dates.estimate_date, adjustments.first_applied_date,
    adjustments.population, adjustments.household_population,
    adjustments.group_quarters_population, adjustments.housing_units,
    adjustments.first_applied_date > dates.estimate_date as is_unapplied,
    adjustments.first_applied_date > dates.previous_date and not dates.starts_at_census
    and adjustments.first_applied_date <= dates.estimate_date as is_late
from {{ ref('int_popest__arizona_oeo_dates') }} as dates
inner join {{ ref('int_popest__adjustments') }} as adjustments
    on dates.study_id = adjustments.study_id and dates.census_date = adjustments.census_date
