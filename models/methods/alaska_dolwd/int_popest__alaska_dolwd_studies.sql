{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- The studies that have passed both the shared checks and the method's own.
with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
    where method = 'alaska_dolwd'
),

errors as (
    select * from {{ ref('int_popest__alaska_dolwd_checks') }}
    where severity = 'error'
)

select study_id, top_id as area_id, place_threshold
from studies
where study_id not in (select study_id from errors)
