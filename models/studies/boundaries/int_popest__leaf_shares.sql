{{ config(enabled=popest.reads('moves')) }}

-- Rule 4. For each leaf of an earlier day, its share that is now in each parent, and its share that
-- the crosswalk gives that parent. Only parents for which the two ever differ are listed.
with homes as (
    select * from {{ ref('int_popest__homes') }}
    where is_first
),

pieces as (
    select
        pieces.*, days.on_date, homes.parent_id,
        bool_or(pieces.is_parent) over (partition by pieces.study_id, pieces.code, days.on_date)
            as was_parent
    from {{ ref('int_popest__pieces') }} as pieces
    inner join (select distinct study_id, on_date from {{ ref('int_popest__parent_days') }}) as days
        on pieces.study_id = days.study_id and pieces.from_date <= days.on_date
            and pieces.until_date > days.on_date
    left join homes
        on pieces.study_id = homes.study_id and pieces.code = homes.code
            and days.on_date = homes.on_date
    where pieces.area_id = pieces.code and coalesce(homes.stood, true)
),

-- An overlapping area moves the leaf that it lies in, unless that has shares of its own.
inside as (
    select
        pieces.study_id, pieces.on_date, pieces.code, pieces.parent_id, pieces.is_overlay,
        coalesce(areas.within_area_id, areas.area_id) as leaf_id, pieces.share
    from pieces
    inner join {{ ref('int_popest__areas') }} as areas
        on pieces.study_id = areas.study_id and pieces.to_area_id = areas.area_id
    left join pieces as holders
        on pieces.study_id = holders.study_id and pieces.on_date = holders.on_date
            and pieces.parent_id = holders.code and holders.is_leaf and holders.share = 1
    where not pieces.was_parent and (pieces.is_leaf or holders.code is not null)
),

-- A leaf that has left the study did so by a change of its own, or with a share of its parent.
outside as (
    select homes.study_id, homes.on_date, homes.code, homes.parent_id
    from homes
    left join pieces on {{ popest.same(['study_id', 'on_date', 'code'], 'homes', 'pieces') }}
    left join (select distinct study_id, on_date, parent_id from homes) as parents
        on homes.study_id = parents.study_id and homes.on_date = parents.on_date
            and homes.code = parents.parent_id
    where pieces.code is null and parents.parent_id is null and homes.stood
        and not homes.is_overlay
),

entries as (
    select
        inside.study_id, inside.on_date, inside.code, inside.is_overlay,
        lineage.ancestor_id as area_id, inside.share as now_share,
        case when lineage.distance = 0 and not inside.is_overlay then inside.share else 0 end
            as then_share
    from inside
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on inside.study_id = lineage.study_id and inside.leaf_id = lineage.area_id
    union all
    select
        leaves.study_id, leaves.on_date, leaves.code, leaves.is_overlay, shares.area_id,
        0 as now_share, shares.share as then_share
    from (
        select study_id, on_date, code, parent_id, is_overlay from inside
        union
        select study_id, on_date, code, parent_id, false as is_overlay from outside
    ) as leaves
    inner join {{ ref('int_popest__home_shares') }} as shares
        on leaves.study_id = shares.study_id and leaves.on_date = shares.on_date
            and leaves.parent_id = shares.code
),

summed as (
    select
        study_id, on_date, area_id, code, is_overlay, sum(now_share) as now_share,
        sum(then_share) as then_share, abs(sum(now_share - then_share)) > 1e-9 as has_crossed
    from entries
    group by study_id, on_date, area_id, code, is_overlay
),

restated as (
    select distinct summed.study_id, summed.on_date, summed.area_id
    from summed
    left join {{ ref('int_popest__parent_doubts') }} as doubts
        on {{ popest.same(['study_id', 'on_date', 'area_id'], 'summed', 'doubts') }}
            and doubts.keeps_shares
    where summed.has_crossed and doubts.area_id is null
)

select summed.*
from summed
inner join restated on {{ popest.same(['study_id', 'on_date', 'area_id'], 'summed', 'restated') }}
