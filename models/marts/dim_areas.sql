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
),

-- A code that is no longer in use has gone to the area that took the most of it.
successors as (
    select
        moves.study_id, moves.area_id,
        {{ popest.max_by('moves.to_area_id', 'moves.share') }} as successor_id
    from {{ popest.ref_or_empty('int_popest__later_moves') }} as moves
    group by moves.study_id, moves.area_id
    having not bool_or(moves.to_area_id = moves.area_id)
),

former_codes as (
    select study_id, heir_id as area_id, {{ popest.sorted_list('area_id') }} as former_ids
    from (
        select study_id, area_id, {{ popest.max_by('to_area_id', 'share') }} as heir_id
        from {{ ref('int_popest__crosswalk') }}
        group by study_id, area_id
        having not bool_or(to_area_id = area_id)
    ) as retired
    group by study_id, heir_id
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
    successors.successor_id,
    former_codes.former_ids,
    {{ popest.build_id() }} as build_id
from areas
inner join ancestors on areas.study_id = ancestors.study_id and areas.area_id = ancestors.area_id
left join successors on areas.study_id = successors.study_id and areas.area_id = successors.area_id
left join former_codes
    on areas.study_id = former_codes.study_id and areas.area_id = former_codes.area_id
