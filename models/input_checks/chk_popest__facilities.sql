{{ config(enabled=popest.reads('facility_counts')) }}

with facilities as (
    select distinct facilities.study_id, facilities.area_id
    from {{ ref('int_popest__facility_counts') }} as facilities
    inner join {{ ref('int_popest__studies') }} as any_study
        on facilities.study_id = any_study.study_id
    inner join {{ ref('int_popest__areas') }} as any_area
        on facilities.study_id = any_area.study_id and facilities.area_id = any_area.area_id
    where any_study.reads_facilities and not any_area.is_leaf and not any_area.is_overlay
)

select {{ popest.issue(
    severity='error', check='not_a_leaf', table='facility_counts',
    problem='{area_id} has a facility, but is the sum of other areas.',
    remedy='Name the area within it where the facility is.'
) }}
from facilities
