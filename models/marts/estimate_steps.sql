{% set figure = 'study_id, area_id, estimate_date, measure' %}

with counts as (
    select census.*
    from {{ ref('int_popest__census') }} as census
    inner join {{ ref('int_popest__checked_studies') }} as studies on census.study_id = studies.study_id
    where studies.method != 'bench' and (census.kind = 'decennial' or studies.method in ('arizona_sdo', 'washington_ofm'))
),

steps as (
    select
        study_id, area_id, census_date as estimate_date, measure, 0 as step_number, 'census' as step,
        kind || case when adjusted != unadjusted then ', adjusted from ' || {{ popest.number_text('unadjusted') }} else '' end as rule,
        adjusted as value, false as is_postcensal
    from counts
    union all
    select {{ figure }}, step_number, step, rule, value, role = 'postcensal'
    from {{ ref('int_popest__method_results') }}
    union all
    select {{ figure }}, 70, 'control', 'control_totals', value, false
    from {{ ref('int_popest__controls') }}
    where is_supplied
    union all
    select {{ figure }}, 80, 'benched', 'to the control of ' || control_id, value, false
    from {{ ref('int_popest__benched') }}
    where control_id is not null
    union all
    select
        {{ figure }}, 90, 'unrounded',
        case when rule = 'sum of rounded areas' then 'sum of areas' else 'result' end, unrounded, false
    from {{ ref('int_popest__totals') }}
    union all
    select {{ figure }}, 99, 'rounded', rule, cast(rounded as double), false
    from {{ ref('int_popest__totals') }}
)

select
    steps.study_id,
    studies.method,
    steps.area_id,
    steps.estimate_date,
    steps.measure,
    steps.step_number,
    steps.step,
    steps.rule,
    steps.value,
    steps.is_postcensal,
    {{ popest.build_id() }} as build_id
from steps
inner join {{ ref('chk_popest__results_gate') }} as studies on steps.study_id = studies.study_id
