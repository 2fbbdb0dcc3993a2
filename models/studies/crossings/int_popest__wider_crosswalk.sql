{{ config(enabled=popest.has_input(), materialized='popest_view') }}

-- The crosswalk, and the rows of an area that left the study whole. Those go to no area, but say
-- how many people its parents lost.
with crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

givers as (
    select distinct study_id, supplied_area_id from {{ ref('int_popest__crossing_parts') }}
)

select study_id, area_id, from_date, until_date, to_area_id, share, share_before from crosswalk
union all
select distinct
    moves.study_id, moves.area_id, moves.from_date, moves.until_date,
    {{ popest.as_text('null') }} as to_area_id, 1e0 as share, 0e0 as share_before
from {{ ref('int_popest__area_moves') }} as moves
inner join givers on moves.study_id = givers.study_id and moves.area_id = givers.supplied_area_id
left join crosswalk
    on moves.study_id = crosswalk.study_id and moves.area_id = crosswalk.area_id
        and moves.from_date = crosswalk.from_date
where crosswalk.area_id is null
