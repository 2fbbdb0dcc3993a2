{{ config(enabled=popest.has_input(), materialized='popest_view') }}

-- The crosswalk, and the rows of areas that have left the study: by their own changes, or with a
-- share of their parent. Those go to no area, but say how many people that parent lost.
with crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
)

select study_id, area_id, from_date, until_date, to_area_id, share, share_before from crosswalk
{% if popest.reads('moves') %}
union all
select distinct
    codes.study_id, codes.area_id, coalesce(moves.from_date, date '1000-01-01') as from_date,
    coalesce(moves.until_date, date '9999-12-31') as until_date,
    {{ popest.as_text('null') }} as to_area_id, 1e0 as share, 0e0 as share_before
from {{ ref('int_popest__reached_codes') }} as codes
left join {{ ref('int_popest__area_moves') }} as moves
    on codes.study_id = moves.study_id and codes.area_id = moves.area_id
left join crosswalk
    on codes.study_id = crosswalk.study_id and codes.area_id = crosswalk.area_id
        and coalesce(moves.from_date, date '1000-01-01') = crosswalk.from_date
where crosswalk.area_id is null
{% endif %}
