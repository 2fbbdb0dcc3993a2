{{ config(enabled=popest.has_input()) }}

with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

control_rows as (
    select *, coalesce(boundaries_date, estimate_date) as on_boundaries
    from {{ ref('stg_popest__control_totals') }}
),

reasons as (
    select study_id, area_id, estimate_date, {{ popest.sorted_list('reason', '; ') }} as reason
    from (
        select distinct study_id, area_id, estimate_date, reason
        from ({{ popest.study_rows(
            'control_rows', date='estimate_date', boundaries='on_boundaries', key=[],
            columns=['reason']
        ) }}) as taken
        where reason is not null
    ) as each_reason
    group by study_id, area_id, estimate_date
),

counts as (
    select
        census.*,
        studies.is_postcensal and census.census_date = studies.end_date
        and census.kind = 'decennial' as only_scores
    from {{ ref('int_popest__census') }} as census
    inner join studies on census.study_id = studies.study_id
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
        controls.study_id, controls.area_id, controls.estimate_date, controls.measure, 70,
        'control', 'control_totals' || coalesce(': ' || reasons.reason, ''), controls.value, false,
        null
    from {{ ref('int_popest__supplied_controls') }} as controls
    left join reasons
        on {{ popest.same(['study_id', 'area_id', 'estimate_date'], 'controls', 'reasons') }}
    where controls.is_used_by_method and reasons.reason is not null or exists (
            select 1 from {{ ref('int_popest__controls') }} as held
            where held.is_supplied and {{ popest.same(
                ['study_id', 'area_id', 'estimate_date', 'measure'], 'held', 'controls'
            ) }}
        )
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
    {% if popest.reads('cohorts') %}
    {% for step, column in [
        ('share at the census', 'first_share'), ('cohort ratio', 'ratio'),
        ('share ten years on', 'later_share'),
    ] %}
    union all
    select
        shares.study_id, shares.area_id, shares.census_date, cells.cell, {{ 100 + loop.index }},
        '{{ step }}', shares.rule, shares.{{ column }}, false, null
    from {{ ref('int_popest__cohort_shares') }} as shares
    inner join {{ ref('int_popest__cells') }} as cells on shares.cell_id = cells.cell_id
    where shares.{{ column }} is not null
    {% endfor %}
    {% endif %}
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
