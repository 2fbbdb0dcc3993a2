{{ config(enabled=popest.reads('moves')) }}

-- The tables may hold other states. These are the codes whose changes can concern a study: its own,
-- those that took a share of one, whatever lies in either, and whatever went the same way.
with recursive changes as (
    select * from {{ ref('int_popest__handovers') }}
),

moves as (
    select * from {{ ref('int_popest__area_moves') }}
),

own as (
    select distinct study_id, area_id from {{ ref('int_popest__crosswalk') }}
    where study_id in (select study_id from changes)
),

takers as (
    select distinct moves.study_id, moves.to_area_id as area_id
    from moves
    inner join own on moves.study_id = own.study_id and moves.area_id = own.area_id
    left join own as inside
        on moves.study_id = inside.study_id and moves.to_area_id = inside.area_id
    where inside.area_id is null
),

listed as (
    select * from {{ ref('int_popest__listed_areas') }}
),

taken as (
    select study_id, area_id, 0 as depth from takers
    union all
    select listed.study_id, listed.area_id, taken.depth + 1 as depth
    from taken
    inner join listed on taken.study_id = listed.study_id and taken.area_id = listed.parent_id
    where taken.depth < {{ popest.max_depth() }}
),

near as (
    select study_id, area_id from own
    union
    select study_id, area_id from taken
)

select study_id, area_id from near
union
select moves.study_id, moves.area_id
from moves
inner join near on moves.study_id = near.study_id and moves.to_area_id = near.area_id
union
select listed.study_id, listed.area_id
from listed
inner join own on listed.study_id = own.study_id and listed.parent_id = own.area_id
where not listed.is_present
union
select stated.study_id, stated.from_area_id as area_id
from {{ ref('int_popest__area_changes') }} as stated
inner join own on stated.study_id = own.study_id and stated.from_parent_id = own.area_id
