{{ config(enabled=popest.reads('moves')) }}

-- The pairs of codes that are two areas, not one under two names.
with given as (
    select * from {{ ref('int_popest__merged_rows') }}
),

changes as (
    select * from {{ ref('int_popest__area_changes') }}
),

-- The receivers that were there before: by the user's word, or by the sizes of their leaves.
existing as (
    select
        changes.study_id, pieces.to_area_id, changes.to_area_id as area_id,
        changes.from_area_id as giver_id, false as is_inferred
    from changes
    inner join {{ ref('int_popest__merged_pieces') }} as pieces
        on changes.study_id = pieces.study_id and changes.to_area_id = pieces.area_id
    where changes.is_first_receipt and changes.to_area_status = 'existing'
    union all
    select
        receivers.study_id, receivers.area_id as to_area_id, receivers.code as area_id,
        givers.giver_id, true as is_inferred
    from {{ ref('int_popest__receivers') }} as receivers
    inner join {{ ref('int_popest__received_people') }} as givers
        on receivers.study_id = givers.study_id and receivers.area_id = givers.area_id
    where receivers.is_existing
),

pairs as (
    -- Both have a figure on the same day.
    select
        given.study_id, given.to_area_id, given.area_id, other.area_id as other_id,
        given.boundaries_date, false as is_inferred
    from given
    inner join given as other
        on given.study_id = other.study_id and given.to_area_id = other.to_area_id
            and given.table_name = other.table_name and given.row_date = other.row_date
    union all
    -- One was there before it received any of the other.
    select
        study_id, to_area_id, area_id, giver_id as other_id,
        date '1000-01-01' as boundaries_date, is_inferred
    from existing
    union all
    -- That says nothing of when its giver began.
    select
        study_id, to_area_id, giver_id as area_id, area_id as other_id,
        date '9999-12-31' as boundaries_date, is_inferred
    from existing
    union all
    -- A parent gives a share away, and lives on.
    select
        changes.study_id, changes.to_area_id, changes.from_area_id as area_id,
        changes.to_area_id as other_id, changes.effective_date as boundaries_date,
        false as is_inferred
    from changes
    inner join {{ ref('int_popest__areas') }} as areas
        on changes.study_id = areas.study_id and changes.from_area_id = areas.area_id
    where changes.is_in_force and not areas.is_leaf
)

select
    study_id, to_area_id, area_id, other_id, min(boundaries_date) as first_date,
    min(case when not is_inferred then boundaries_date end) as first_shown
from pairs
where area_id != other_id
group by study_id, to_area_id, area_id, other_id
