{{ config(enabled=popest.has_input()) }}
{{ popest.stop_early(ref('chk_popest__inputs'), ref('stg_popest__reviewed_warnings')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

issues as (
    select * from {{ ref('chk_popest__inputs') }}
),

-- An error that belongs to no one study may touch any.
refused as (
    select distinct studies.study_id
    from issues
    left join studies on issues.study_id = studies.study_id
    where issues.severity = 'error'
)

select studies.*, tops.area_id as top_id
from studies
inner join {{ ref('int_popest__areas') }} as tops
    on studies.study_id = tops.study_id and tops.is_top
where not exists (
        select 1 from refused
        where coalesce(refused.study_id = studies.study_id, true)
    )
