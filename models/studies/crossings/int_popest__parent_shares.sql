{{ config(enabled=popest.has_input()) }}

-- What each boundary change gives to each parent above its two ends, by the listed areas.
with changes as (
    select * from {{ ref('int_popest__area_changes') }}
    where is_in_force
),

listed as (
    select * from {{ ref('int_popest__listed_areas') }}
),

-- A code that is no longer listed stood where the most of it went.
homes as (
    select study_id, area_id, parent_id from listed
    union all
    select
        moves.study_id, moves.area_id,
        {{ popest.max_by('heir.parent_id', 'moves.share') }} as parent_id
    from {{ ref('int_popest__area_moves') }} as moves
    inner join listed as heir on moves.study_id = heir.study_id and moves.to_area_id = heir.area_id
    left join listed on moves.study_id = listed.study_id and moves.area_id = listed.area_id
    where listed.area_id is null and moves.until_date = date '9999-12-31'
    group by moves.study_id, moves.area_id
),

sides as (
    select *, to_area_id as area_id, 1 as direction from changes
    union all
    select *, from_area_id as area_id, -1 as direction from changes
)

select
    sides.study_id, lineage.ancestor_id as area_id, sides.effective_date, sides.from_area_id,
    sum(sides.direction * sides.share) as share
from sides
inner join homes on sides.study_id = homes.study_id and sides.area_id = homes.area_id
inner join {{ ref('int_popest__ancestors') }} as lineage
    on homes.study_id = lineage.study_id and homes.parent_id = lineage.area_id
group by sides.study_id, lineage.ancestor_id, sides.effective_date, sides.from_area_id
