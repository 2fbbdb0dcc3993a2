{{ config(enabled=popest.is_declared('follows_housing')) }}

-- What a stock leaves in doubt.
with quarters as (
    select
        figures.study_id, figures.area_id, max(figures.figure_date) as last_date,
        min(dates.estimate_date) as first_date, max(dates.estimate_date) as end_date
    from {{ ref('int_popest__stock_figures') }} as figures
    inner join {{ ref('int_popest__year_steps') }} as dates
        on figures.study_id = dates.study_id
    where figures.measure = 'group_quarters_population'
    group by figures.study_id, figures.area_id
),

unstocked_specials as (
    select specials.*
    from {{ ref('int_popest__housing_specials') }} as specials
    inner join {{ ref('int_popest__stock_figures') }} as figures
        on specials.study_id = figures.study_id and specials.area_id = figures.area_id
    where specials.measure = figures.measure and figures.figure_date > specials.special_date
        and not exists (
            select 1 from {{ ref('int_popest__stock_figures') }} as that_day
            where that_day.study_id = figures.study_id and that_day.area_id = figures.area_id
                and that_day.measure = figures.measure
                and that_day.figure_date = specials.special_date
        )
)

select {{ popest.issue(
    severity='finding', check='fallback', table='postcensal_estimates', date='last_date',
    kind='gap', cause='quarters_held',
    problem='{area_id} has no group_quarters_population after {last_date}, so that figure is held.',
    remedy='Add a later figure. To go by facility_counts, leave the column blank.'
) }}
from quarters
where last_date > first_date and last_date < {{ popest.add_months('end_date', -12) }}
union all
select distinct {{ popest.issue(
    severity='question', check='assumed_start', table='postcensal_estimates', date='special_date',
    problem='The stock of {area_id} is taken to go on unchanged by its special census of '
        '{special_date}. If it takes up that count, part of the difference is counted twice.',
    remedy='Give the stock for that day, counted as its later figures are.'
) }}
from unstocked_specials
