{{ config(enabled=popest.runs('housing_unit'), tags='housing_unit') }}

-- The figures that a series starts from. An export says what its rates had added, so it takes in
-- what the rates now give beyond that.
with revised as (
    select
        starts.*, rates.since_census,
        coalesce(rates.since_census - starts.rests_on_rates, 0) as by_rates
    from {{ ref('int_popest__housing_starts') }} as starts
    inner join {{ ref('int_popest__housing_unit_3_changes') }} as rates
        on starts.study_id = rates.study_id and starts.area_id = rates.area_id
            and rates.year_number = 0
)

select
    study_id, area_id, county_id, estimate_date, year_number, given_households, by_rates,
    late_people + by_rates as late_people, household_population + by_rates as household_population,
    group_quarters_population, control,
    is_export and rests_on_rates is null and abs(since_census) >= 1 as is_without_rates
from revised
