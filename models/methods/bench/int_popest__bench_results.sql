{{ config(enabled=popest.runs('bench'), tags='bench') }}

-- The series goes on as it is. The shared benching then scales it to the controls.
with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
    where method = 'bench'
),

series as (
    select series.*, studies.series_kind
    from {{ ref('int_popest__postcensal') }} as series
    inner join studies on series.study_id = studies.study_id
),

steps as (
    select *, 1 as step_number, 'existing series' as step, 'estimate' as role from series
    union all
    -- A postcensal series is given ranges.
    select *, 1 as step_number, 'postcensal' as step, 'postcensal' as role from series
    where series_kind = 'postcensal'
)

select
    study_id,
    area_id,
    estimate_date,
    measure,
    step_number,
    step,
    rule,
    postcensal as value,
    role,
    cast(null as bigint) as whole,
    {{ popest.as_text('null') }} as warning
from steps
