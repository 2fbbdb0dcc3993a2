{{ config(enabled=popest.runs('arizona_sdo'), tags='arizona_sdo') }}

-- Step 1. The postcensal series.
with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
    where method = 'arizona_sdo'
),

series as (
    select * from {{ ref('int_popest__postcensal') }}
)

select
    series.study_id,
    series.area_id,
    series.measure,
    series.estimate_date,
    series.postcensal,
    series.rule as origin,
    series.is_leaf,
    series.is_estimate_date,
    studies.closure,
    studies.special_censuses,
    studies.start_date,
    studies.end_date
from series
inner join studies on series.study_id = studies.study_id
