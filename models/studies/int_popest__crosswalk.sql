{{ config(enabled=popest.has_input()) }}

with moves as (
    select * from {{ popest.ref_or_empty('int_popest__area_moves') }}
),

areas as (
    select study_id, area_id from {{ ref('int_popest__areas') }}
)

select moves.*
from moves
inner join areas on moves.study_id = areas.study_id and moves.to_area_id = areas.area_id
union all
-- After its last change, an area's rows are its own.
select
    areas.study_id, areas.area_id, coalesce(max(moves.until_date), date '1000-01-01') as from_date,
    date '9999-12-31' as until_date, areas.area_id as to_area_id, 1e0 as share, 0e0 as share_before
from areas
left join moves on areas.study_id = moves.study_id and areas.area_id = moves.area_id
group by areas.study_id, areas.area_id
