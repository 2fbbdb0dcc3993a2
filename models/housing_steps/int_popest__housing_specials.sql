{{ config(enabled=popest.is_declared('follows_housing')) }}

-- The special censuses that re-base each leaf: its own, or else that of the nearest area above it,
-- as of a place that has tracts.
select
    lineage.study_id, lineage.area_id, counts.special_date, counts.measure,
    {{ popest.min_by('counts.area_id', 'lineage.distance') }} as counted_id
from {{ ref('int_popest__housing_special_counts') }} as counts
inner join {{ ref('int_popest__ancestors') }} as lineage
    on counts.study_id = lineage.study_id and counts.area_id = lineage.ancestor_id
inner join {{ ref('int_popest__areas') }} as areas
    on lineage.study_id = areas.study_id and lineage.area_id = areas.area_id
where areas.is_leaf
group by lineage.study_id, lineage.area_id, counts.special_date, counts.measure
