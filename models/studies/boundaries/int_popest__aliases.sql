{{ config(enabled=popest.reads('moves')) }}

-- An area that is renamed after its study is one area under two codes. The rules of boundaries know
-- it by one `code`: that of its changes in the study, or else the listed one.
with changes as (
    select * from {{ ref('int_popest__area_changes') }}
),

-- A parent's later change may be a merger, so it stays a change, unless the parent is as late.
renamed as (
    select later.study_id, later.area_id, later.same_as_id
    from {{ ref('int_popest__later_codes') }} as later
    inner join {{ ref('int_popest__areas') }} as areas
        on later.study_id = areas.study_id and later.same_as_id = areas.area_id
    where areas.is_leaf or areas.is_overlay or exists (
            select 1 from changes
            where changes.study_id = later.study_id and changes.to_area_id = later.area_id
                and not changes.is_in_force and changes.is_first_receipt
                and coalesce(changes.to_area_status, 'new') = 'new'
        )
),

families as (
    select study_id, area_id, same_as_id from renamed
    union
    select study_id, same_as_id as area_id, same_as_id from renamed
),

givers as (
    select distinct study_id, from_area_id from changes
    where is_in_force
)

select
    families.study_id, families.area_id,
    coalesce(
        min(givers.from_area_id) over (partition by families.study_id, families.same_as_id),
        families.same_as_id
    ) as code
from families
left join givers on families.study_id = givers.study_id and families.area_id = givers.from_area_id
