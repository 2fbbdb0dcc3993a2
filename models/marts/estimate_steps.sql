{{ config(enabled=popest.has_input()) }}

with counts as (
    select
        census.*,
        studies.is_postcensal and census.census_date = studies.end_date
        and census.kind = 'decennial' as only_scores
    from {{ ref('int_popest__census') }} as census
    inner join {{ ref('int_popest__checked_studies') }} as studies
        on census.study_id = studies.study_id
    left join {{ ref('int_popest__closure_errors') }} as scored
        on census.study_id = scored.study_id and census.area_id = scored.area_id
            and census.measure = scored.measure and census.census_date = scored.census_date
    where studies.uses_censuses
        and (census.kind = 'decennial' or studies.special_censuses != 'unused')
        and (
            not studies.is_postcensal or census.census_date < studies.end_date
            or scored.area_id is not null or census.kind = 'special'
        )
),

steps as (
    select
        study_id, area_id, census_date as estimate_date, measure, 0 as step_number,
        'census' as step,
        kind || case
            when adjusted != unadjusted
                then ', adjusted from ' || {{ popest.number_text('unadjusted') }}
            else ''
        end || case when only_scores then ', only compared with' else '' end as rule,
        adjusted as value, false as is_postcensal, {{ popest.as_text('null') }} as control_area_id
    from counts
    union all
    select
        study_id, area_id, estimate_date, measure, step_number, step, rule, value,
        role = 'postcensal', null
    from {{ ref('int_popest__method_results') }}
    union all
    select
        study_id, area_id, estimate_date, measure, 1, 'postcensal', 'sum of areas', value, true,
        null
    from {{ ref('int_popest__postcensal_sums') }}
    union all
    select
        study_id, area_id, estimate_date, measure, 70, 'control', 'control_totals', value, false,
        null
    from {{ ref('int_popest__controls') }}
    where is_supplied
    union all
    select
        study_id, area_id, estimate_date, measure, 80, 'benched',
        'to the control of ' || control_id, value, false, control_id
    from {{ ref('int_popest__benched') }}
    where control_id is not null
    union all
    select
        study_id, area_id, estimate_date, measure, 90, 'unrounded',
        case when is_sum then 'sum of areas' else 'result' end, unrounded,
        false, null
    from {{ ref('int_popest__totals') }}
    union all
    select
        study_id, area_id, estimate_date, measure, 99, 'rounded', rule,
        {{ popest.as_double('rounded') }},
        false, null
    from {{ ref('int_popest__totals') }}
)

select
    steps.study_id,
    studies.method,
    steps.area_id,
    steps.estimate_date,
    {{ popest.date_kind('steps.estimate_date') }} as date_kind,
    steps.measure,
    steps.step_number,
    steps.step,
    steps.rule,
    steps.value,
    steps.is_postcensal,
    steps.control_area_id,
    {{ popest.build_id() }} as build_id
from steps
inner join {{ ref('chk_popest__gate') }} as studies on steps.study_id = studies.study_id
