with raked as (
    select study_id, estimate_date, residence_group, 'leaves' as stage, state_id as control_area_id, rounds, gap
    from {{ ref('int_popest__census_bureau_controlled') }}
    union all
    select study_id, estimate_date, residence_group, 'states' as stage, null as control_area_id, rounds, gap
    from {{ ref('int_popest__census_bureau_state_margin') }}
)

select
    raked.study_id,
    raked.estimate_date,
    raked.residence_group,
    raked.stage,
    coalesce(raked.control_area_id, studies.area_id) as control_area_id,
    count(*) as cells,
    max(raked.rounds) as rounds,
    max(raked.gap) as gap,
    {{ popest.build_id() }} as build_id
from raked
inner join {{ ref('chk_popest__results_gate') }} as studies on raked.study_id = studies.study_id
group by raked.study_id, raked.estimate_date, raked.residence_group, raked.stage, raked.control_area_id, studies.area_id
