{{ config(enabled=popest.has_input()) }}
{% set levels = range(5) %}

with areas as (
    select areas.*
    from {{ ref('int_popest__areas') }} as areas
    inner join {{ ref('chk_popest__gate') }} as studies on areas.study_id = studies.study_id
),

-- An overlapping area is listed under the ancestors of the area that it lies in.
above as (
    select areas.study_id, areas.area_id, lineage.ancestor_id
    from areas
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on areas.study_id = lineage.study_id
            and coalesce(areas.within_area_id, areas.area_id) = lineage.area_id
),

ancestors as (
    select
        {{ popest.by_depth('ancestor.depth', 'ancestor') }},
        above.study_id,
        above.area_id
    from above
    inner join areas as ancestor
        on above.study_id = ancestor.study_id and above.ancestor_id = ancestor.area_id
    group by above.study_id, above.area_id
)

select
    areas.study_id,
    areas.area_id,
    areas.area_name,
    areas.level,
    areas.parent_id,
    areas.geography,
    areas.within_area_id,
    areas.part_of,
    areas.depth,
    areas.is_leaf,
    cast(row_number() over (partition by areas.study_id order by areas.sort_path) as int)
        as sort_order,
    {% for depth in levels %}
    ancestors.depth_{{ depth }}_id,
    ancestors.depth_{{ depth }}_name,
    {% endfor %}
    {{ popest.build_id() }} as build_id
from areas
inner join ancestors on areas.study_id = ancestors.study_id and areas.area_id = ancestors.area_id
