{{ config(enabled=popest.reads('moves')) }}

-- The day on which each code first received a share of another, and that on which it was retired.
with changes as (
    select * from {{ ref('int_popest__area_changes') }}
),

events as (
    select study_id, to_area_id as area_id, effective_date as received, null as retired
    from changes
    where is_first_receipt
    union all
    select study_id, from_area_id as area_id, null as received, effective_date as retired
    from changes
    where retires_area
)

select study_id, area_id, min(received) as received, max(retired) as retired
from events
group by study_id, area_id
