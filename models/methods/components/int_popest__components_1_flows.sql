{{ config(enabled=popest.runs('components'), tags='components') }}

-- Step 1. Each leaf's births, deaths and migration between each date and the one before. A series
-- that starts from an estimate has the years before that too, with no year_number.
with steps as (
    select steps.*, studies.residuals
    from {{ ref('int_popest__year_steps') }} as steps
    inner join {{ ref('int_popest__studies') }} as studies on steps.study_id = studies.study_id
    where studies.method = 'components'
),

dates as (
    select study_id, census_date, residuals, estimate_date, year_number from steps
    union
    select
        steps.study_id, steps.census_date, steps.residuals,
        greatest(
            {{ popest.add_months('steps.estimate_date', '-12 * (years_back.id + 1)') }},
            steps.census_date
        ) as estimate_date,
        cast(null as bigint) as year_number
    from steps
    cross join {{ popest.numbers_below(100) }} as years_back (id)
    where steps.year_number = 0 and steps.estimate_date > steps.census_date
),

intervals as (
    select
        dates.*, areas.area_id,
        coalesce(lag(dates.estimate_date) over (
            partition by dates.study_id, areas.area_id order by dates.estimate_date
        ), dates.estimate_date) as previous_date
    from dates
    inner join {{ ref('int_popest__areas') }} as areas on dates.study_id = areas.study_id
    where areas.is_leaf
),

sums as (
    {{ popest.component_sums('intervals', ref('int_popest__indicators')) }}
)

select
    study_id, area_id, census_date, previous_date, estimate_date, year_number, births, deaths,
    domestic_migration, international_migration, net_migration, migration_gap,
    case when residuals = 'added' then residual end as residual,
    case
        when previous_date = estimate_date then 0
        when residuals = 'added' then change + coalesce(residual, 0)
        else change
    end as change
from sums
