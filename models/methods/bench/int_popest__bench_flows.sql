{{ config(enabled=popest.runs('bench') and popest.reads('indicators'), tags='bench') }}

-- Why a carried series changed: its components, where it has them all, and the residual. The first
-- date has its whole figure as `opening`.
with series as (
    select
        study_id, area_id, estimate_date,
        coalesce(
            sum(case when measure = 'population' then value end),
            sum(case when measure != 'military_population' then value end)
        ) as value
    from {{ ref('int_popest__bench_results') }}
    where role = 'estimate' and measure like '%population'
        and study_id in (select study_id from {{ ref('int_popest__indicators') }})
    group by study_id, area_id, estimate_date
),

intervals as (
    select
        *,
        lag(estimate_date) over history as previous_date,
        value - lag(value) over history as difference
    from series
    window history as (partition by study_id, area_id order by estimate_date)
),

sums as (
    {{ popest.component_sums('intervals', ref('int_popest__indicators')) }}
)

select
    study_id, area_id, previous_date, estimate_date,
    case when previous_date is null then value else 0 end as opening,
    case when change is not null then births end as births,
    case when change is not null then deaths end as deaths,
    case when change is not null then domestic_migration end as domestic_migration,
    case when change is not null then international_migration end as international_migration,
    case when change is not null then net_migration end as net_migration,
    difference - coalesce(change, 0) as residual
from sums
where study_id in (
        select study_id from sums
        where change is not null
    )
