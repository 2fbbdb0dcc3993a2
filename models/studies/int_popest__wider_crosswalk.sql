{{ config(enabled=popest.has_input(), materialized='popest_view') }}

-- The crosswalk, and the rows of areas that have left the study: by their own changes, or with a
-- share of their parent. Those go to no area, but say how many people that parent lost.
with crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

moves as (
    select * from {{ ref('int_popest__area_moves') }}
),

periods as (
    select study_id, area_id, from_date, until_date from moves
    union
    select
        listed.study_id, listed.area_id, date '1000-01-01' as from_date,
        date '9999-12-31' as until_date
    from {{ ref('int_popest__listed_areas') }} as listed
    inner join moves as shares
        on listed.study_id = shares.study_id and listed.parent_id = shares.to_area_id
    inner join crosswalk on shares.study_id = crosswalk.study_id and shares.area_id = crosswalk.area_id
    left join moves on listed.study_id = moves.study_id and listed.area_id = moves.area_id
    where shares.area_id != shares.to_area_id and moves.area_id is null
)

select study_id, area_id, from_date, until_date, to_area_id, share, share_before from crosswalk
union all
select
    moves.study_id, moves.area_id, moves.from_date, moves.until_date,
    {{ popest.as_text('null') }} as to_area_id, 1e0 as share, 0e0 as share_before
from periods as moves
left join crosswalk
    on moves.study_id = crosswalk.study_id and moves.area_id = crosswalk.area_id
        and moves.from_date = crosswalk.from_date
where crosswalk.area_id is null
