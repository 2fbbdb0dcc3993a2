{{ config(enabled=popest.has_input(), materialized='popest_view') }}

-- The crosswalk, and the rows of an area whose changes take it wholly outside the study. Those go
-- to no area, but say how many people any parent that it had there lost.
with crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
)

select study_id, area_id, from_date, until_date, to_area_id, share, share_before from crosswalk
union all
select distinct
    moves.study_id, moves.area_id, moves.from_date, moves.until_date,
    {{ popest.as_text('null') }} as to_area_id, 1e0 as share, 0e0 as share_before
from {{ ref('int_popest__area_moves') }} as moves
left join crosswalk
    on moves.study_id = crosswalk.study_id and moves.area_id = crosswalk.area_id
        and moves.from_date = crosswalk.from_date
where crosswalk.area_id is null
