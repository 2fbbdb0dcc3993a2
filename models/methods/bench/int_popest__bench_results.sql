{{ config(enabled=popest.runs('bench'), tags='bench') }}

-- The series goes on as it is. The shared benching then scales it to the controls.
with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
    where method = 'bench'
),

series as (
    select * from {{ ref('int_popest__postcensal') }}
)

select
    series.study_id,
    series.area_id,
    series.estimate_date,
    series.measure,
    1 as step_number,
    'existing series' as step,
    series.rule,
    series.postcensal as value,
    'estimate' as role,
    cast(null as bigint) as whole,
    cast(null as string) as warning
from series
inner join studies on series.study_id = studies.study_id
