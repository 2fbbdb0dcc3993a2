{{ config(enabled=popest.reads('moves')) }}

-- Where the changes after each study's own boundaries take an area, by the end of the last study
-- that follows it.
with chain as (
    select * from {{ ref('int_popest__link_chain') }}
),

known_changes as (
    select
        chain.study_id, changes.from_area_id, changes.to_area_id, changes.effective_date,
        changes.share, false as retires_area,
        rank() over (
            partition by chain.study_id, changes.from_area_id, changes.effective_date
            order by chain.other_end_date, chain.other_id
        ) as place
    from (
        select *, max(other_end_date) over (partition by study_id) as latest_date from chain
    ) as chain
    inner join {{ ref('int_popest__area_changes') }} as changes on chain.other_id = changes.study_id
    where changes.effective_date > chain.boundaries_date
        and changes.effective_date <= chain.latest_date
),

changes as (
    select * from known_changes
    where place = 1
)

select study_id, area_id, to_area_id, share, share_before
from ({{ popest.follow_changes('changes') }}) as followed
where from_date = date '1000-01-01'
