{{ config(enabled=popest.reads('moves')) }}

-- The people in each area's leaves, at each census and on each date when all have an estimate.
with pieces as (
    select * from {{ ref('int_popest__piece_sizes') }}
    where source in ('census', 'postcensal')
),

leaves as (
    select
        areas.study_id, areas.area_id, lineage.ancestor_id,
        count(*) over (partition by areas.study_id, lineage.ancestor_id) as leaves
    from {{ ref('int_popest__areas') }} as areas
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on areas.study_id = lineage.study_id and areas.area_id = lineage.area_id
    where areas.is_leaf and areas.study_id in (select study_id from pieces)
),

changes as (
    select
        changes.study_id, changes.from_area_id,
        count(parents.area_id) over (partition by changes.study_id, changes.effective_date) > 0
            as is_with_parent
    from {{ ref('int_popest__area_changes') }} as changes
    left join {{ ref('int_popest__areas') }} as parents
        on changes.study_id = parents.study_id and changes.to_area_id = parents.area_id
            and not parents.is_leaf and not parents.is_overlay
    where changes.is_in_force
),

-- A leaf that was divided on a day when no parent changed may have crossed a parent's boundary.
divided as (
    select distinct study_id, from_area_id as area_id from changes
    where not is_with_parent
)

select
    pieces.study_id,
    leaves.ancestor_id as area_id,
    pieces.source,
    pieces.figure_date,
    sum(pieces.people * pieces.share) as people,
    min(nullif(pieces.people * pieces.share, 0)) as smallest_piece,
    sum(case
        when divided.area_id is null or pieces.share = 1 then 0
        when pieces.supplied_area_id = pieces.area_id then pieces.people * (1 - pieces.share)
        else pieces.people * pieces.share
    end) as moved_apart
from pieces
inner join leaves on pieces.study_id = leaves.study_id and pieces.area_id = leaves.area_id
left join divided
    on pieces.study_id = divided.study_id and pieces.supplied_area_id = divided.area_id
group by pieces.study_id, leaves.ancestor_id, pieces.source, pieces.figure_date, leaves.leaves
having pieces.source = 'census' or count(distinct pieces.area_id) = leaves.leaves
