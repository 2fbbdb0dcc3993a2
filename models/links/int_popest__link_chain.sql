{{ config(enabled=popest.has_input(), materialized='popest_view') }}

-- Each study that is linked, beside itself and those that follow it.
with studies as (
    select
        studies.study_id, studies.end_date, origins.boundaries_date,
        coalesce(studies.link_priority, 1e10) as priority
    from {{ ref('int_popest__checked_studies') }} as studies
    inner join {{ ref('int_popest__study_origins') }} as origins
        on studies.study_id = origins.study_id
    where coalesce(studies.link_priority, 1) > 0
)

select study_id, boundaries_date, priority, study_id as other_id, end_date as other_end_date
from studies
union all
select
    studies.study_id, studies.boundaries_date, studies.priority, pairs.other_id,
    pairs.other_end_date
from {{ ref('int_popest__study_pairs') }} as pairs
inner join studies on pairs.study_id = studies.study_id
where pairs.standing = 'followed'
