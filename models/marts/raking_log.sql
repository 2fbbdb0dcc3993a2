{{ config(enabled=popest.has_input()) }}

{% if popest.is_given('leaf_cells') %}
with controls as (
    select distinct study_id, estimate_date, state_id, control_key
    from {{ ref('int_popest__cell_dates') }}
),

residences as (
    select distinct residence_group, residence_key from {{ ref('int_popest__cells') }}
),

leaves as (
    select control_key, residence_key, count(*) as cells, max(rounds) as rounds, max(gap) as gap
    from {{ ref('int_popest__raked_leaves') }}
    where failure is null
    group by control_key, residence_key
),

raked as (
    select
        controls.study_id, controls.estimate_date, residences.residence_group, 'leaves' as stage,
        controls.state_id,
        leaves.cells, leaves.rounds, leaves.gap
    from leaves
    inner join controls on leaves.control_key = controls.control_key
    inner join residences on leaves.residence_key = residences.residence_key
    union all
    select study_id, estimate_date, residence_group, 'states', null, count(*), max(rounds), max(gap)
    from {{ ref('int_popest__raked_states') }}
    where failure is null
    group by study_id, estimate_date, residence_group
)

select
    raked.study_id,
    raked.estimate_date,
    {{ popest.date_kind('raked.estimate_date') }} as date_kind,
    raked.residence_group,
    raked.stage,
    coalesce(raked.state_id, studies.area_id) as control_area_id,
    raked.cells,
    raked.rounds,
    raked.gap,
    {{ popest.build_id() }} as build_id
from raked
inner join {{ ref('chk_popest__gate') }} as studies on raked.study_id = studies.study_id
{% else %}
{{ popest.empty_mart(ref('chk_popest__gate')) }}
{% endif %}
