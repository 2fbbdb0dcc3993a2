{{ config(enabled=popest.reads('facility_counts')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

areas as (
    select * from {{ ref('int_popest__areas') }}
)

select distinct {{ popest.issue(
    severity='error', check='not_a_leaf', table='facility_counts', study='areas.study_id',
    area='areas.area_id',
    problem='{areas.area_id} has a facility, but is the sum of other areas.',
    remedy='Name the area within it where the facility is.'
) }}
from {{ ref('int_popest__facility_counts') }} as facilities
inner join studies on facilities.study_id = studies.study_id
inner join areas on facilities.study_id = areas.study_id and facilities.area_id = areas.area_id
where studies.reads_facilities and not areas.is_leaf and not areas.is_overlay
