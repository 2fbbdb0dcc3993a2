{{ config(enabled=popest.reads('moves')) }}

-- The changes that may cross a parent's boundary.
with homes as (
    select * from {{ ref('int_popest__homes') }}
),

areas as (
    select * from {{ ref('int_popest__areas') }}
),

-- An area that overlaps a parent's own areas is in no sum. Only their changes move its figures.
overlays as (
    select listed.study_id, listed.area_id
    from {{ ref('int_popest__listed_areas') }} as listed
    inner join areas as parents
        on listed.study_id = parents.study_id and listed.parent_id = parents.area_id
    left join areas on listed.study_id = areas.study_id and listed.area_id = areas.area_id
    where listed.is_present and not parents.is_leaf and coalesce(areas.is_overlay, true)
),

unsummed as (
    select study_id, area_id from overlays
    union
    select moves.study_id, moves.area_id
    from {{ ref('int_popest__area_moves') }} as moves
    inner join overlays
        on moves.study_id = overlays.study_id and moves.to_area_id = overlays.area_id
    where moves.until_date = date '9999-12-31'
),

changes as (
    select
        changes.*,
        count(*) over (partition by changes.study_id, changes.from_area_id, changes.effective_date)
        = 1 as is_whole
    from {{ ref('int_popest__area_changes') }} as changes
    left join unsummed
        on changes.study_id = unsummed.study_id
            and unsummed.area_id in (changes.from_area_id, changes.to_area_id)
    where changes.is_in_force and unsummed.area_id is null
),

-- Where a parent was put together from several, even two of its own areas may have lain apart.
joined as (
    select study_id from {{ ref('int_popest__parent_receipts') }}
    group by study_id, parent_id, effective_date
    having count(*) > 1
)

select
    changes.study_id, changes.effective_date, changes.from_area_id, changes.to_area_id,
    changes.share, changes.from_parent_id, changes.to_parent_id, changes.retires_area,
    changes.source_file, changes.source_line,
    changes.is_whole and changes.retires_area and coalesce(bool_or(givers.is_of_heir), false)
        as is_with_heir
from changes
left join homes as givers
    on changes.study_id = givers.study_id and changes.from_area_id = givers.area_id
left join homes as takers
    on changes.study_id = takers.study_id and changes.to_area_id = takers.area_id
where changes.from_area_id != changes.to_area_id and (
        givers.parent_id is distinct from takers.parent_id or givers.is_of_heir
        or changes.study_id in (select study_id from joined)
    )
group by
    changes.study_id, changes.effective_date, changes.from_area_id, changes.to_area_id,
    changes.share, changes.from_parent_id, changes.to_parent_id, changes.retires_area,
    changes.source_file, changes.source_line, changes.is_whole
