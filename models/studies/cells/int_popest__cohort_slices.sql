{{ config(enabled=popest.reads('cohorts')) }}

-- The areas that each of the two censuses gives by age, and whether any area beneath is given too.
with slices as (
    select distinct
        slices.study_id, slices.area_id, slices.slice_date, slices.slice_id, slices.opening_date
    from {{ ref('int_popest__slices') }} as slices
    inner join {{ ref('int_popest__studies') }} as studies on slices.study_id = studies.study_id
    where studies.cells = 'cohorts' and slices.source = 'census'
),

parents as (
    select distinct slices.study_id, lineage.ancestor_id as area_id, slices.slice_date
    from slices
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on slices.study_id = lineage.study_id and slices.area_id = lineage.area_id
    where lineage.distance > 0
)

select
    slices.study_id, slices.area_id, slices.slice_date, slices.slice_id,
    slices.slice_date = slices.opening_date as is_opening,
    parents.area_id is null as is_lowest
from slices
left join parents on {{ popest.same(['study_id', 'area_id', 'slice_date'], 'slices', 'parents') }}
