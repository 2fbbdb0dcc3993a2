{{ config(enabled=popest.has_input()) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

supplied as (
    {{ popest.study_table(ref('stg_popest__area_changes'), 'area_changes') }}
),

changes as (
    select * from supplied
    where effective_date is not null and from_area_id is not null and to_area_id is not null
),

dated as (
    select
        changes.study_id,
        changes.effective_date,
        changes.from_area_id,
        changes.to_area_id,
        coalesce(changes.share, 1) as share,
        changes.effective_date <= studies.end_date as is_in_force,
        changes.source_file,
        changes.source_line
    from changes
    inner join studies on changes.study_id = studies.study_id
)

select
    *,
    -- An area lives on if it keeps a share of itself, or receives one later.
    is_in_force and not exists (
        select 1 from dated as later
        where later.study_id = dated.study_id and later.to_area_id = dated.from_area_id
            and later.effective_date >= dated.effective_date and later.is_in_force
    ) as retires_area
from dated
