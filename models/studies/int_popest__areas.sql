{{ config(enabled=popest.has_input()) }}

with recursive studies as (
    select * from {{ ref('int_popest__studies') }}
),

present as (
    select * from {{ ref('int_popest__listed_areas') }}
    where is_present
),

-- The top area too is followed to the one code that took all of it.
tops as (
    select
        studies.study_id, studies.has_overlapping_areas,
        coalesce(moves.to_area_id, studies.area_id) as area_id
    from studies
    left join {{ popest.ref_or_empty('int_popest__area_moves') }} as moves
        on studies.study_id = moves.study_id and studies.area_id = moves.area_id
            and moves.until_date = date '9999-12-31' and moves.share = 1
),

-- An area whose geography differs from its parent's overlaps its siblings, so it is in no sum.
descent as (
    select
        present.study_id, present.area_id, present.geography, tops.has_overlapping_areas,
        tops.area_id as top_id,
        0 as depth, present.area_id as sort_path, false as is_overlay
    from present
    inner join tops on present.study_id = tops.study_id and present.area_id = tops.area_id
    union all
    select
        present.study_id, present.area_id,
        coalesce(present.geography, descent.geography) as geography,
        descent.has_overlapping_areas, descent.top_id, descent.depth + 1 as depth,
        descent.sort_path || chr(31) || present.area_id as sort_path,
        coalesce(present.geography != coalesce(descent.geography, ''), false) as is_overlay
    from descent
    inner join present
        on descent.study_id = present.study_id and descent.area_id = present.parent_id
    where descent.depth < {{ popest.max_depth() }} and not descent.is_overlay
        and present.area_id != descent.top_id
),

members as (
    select
        descent.study_id,
        descent.area_id,
        present.area_name,
        present.level,
        case
            when descent.depth > 0 and not descent.is_overlay then present.parent_id
        end as parent_id,
        case when descent.is_overlay then present.parent_id end as within_area_id,
        case when descent.is_overlay then descent.geography end as geography,
        present.part_of,
        descent.depth,
        descent.sort_path,
        descent.depth = 0 as is_top,
        descent.is_overlay,
        present.source_file,
        present.source_line
    from descent
    inner join present on descent.study_id = present.study_id and descent.area_id = present.area_id
    where not descent.is_overlay or descent.has_overlapping_areas
),

parents as (
    select distinct study_id, parent_id from members
)

select
    members.*,
    parents.parent_id is null and not members.is_overlay as is_leaf
from members
left join parents on members.study_id = parents.study_id and members.area_id = parents.parent_id
