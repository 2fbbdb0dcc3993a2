{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- The rows of last year's estimates and of the indicators that the method reads.
with previous as (
    select * from {{ ref('int_popest__arizona_oeo_previous') }}
    where not starts_at_census
),

last_year as (
    select study_id, 'postcensal_estimates' as table_name, area_id, previous_date from previous
    union
    select study_id, 'postcensal_estimates', county_id, previous_date from previous
    where has_composite
    union
    select study_id, 'postcensal_characteristics', county_id, previous_date from previous
    where has_composite
)

select
    study_id, table_name, area_id, cast(null as string) as kind,
    previous_date as first_date, previous_date as last_date
from last_year
union all
select
    study_id, 'indicators', area_id, indicator,
    coalesce(latest_date, {{ popest.add_months('year_end', -12) }} + 1), year_end
from {{ ref('int_popest__arizona_oeo_indicators') }}
