{{ config(enabled=popest.has_input()) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

later_codes as (
    select * from {{ popest.ref_or_empty('int_popest__later_codes') }}
),

supplied as (
    {{ popest.study_table(ref('stg_popest__areas'), 'areas') }}
),

listed as (
    select
        study_id, area_id, area_name, parent_id, level, geography, part_of, permit_id,
        source_file, source_line
    from supplied
    where area_id is not null
    union all
    select
        later_codes.study_id, later_codes.area_id, null as area_name, supplied.parent_id,
        supplied.level, supplied.geography, null as part_of, null as permit_id,
        supplied.source_file, supplied.source_line
    from later_codes
    inner join supplied
        on later_codes.study_id = supplied.study_id and later_codes.listed_as_id = supplied.area_id
),

-- One list serves every study, so a change after this one may say where an area lay until then.
-- It does not if that parent was enlarged in between.
earlier_parents as (
    select
        changes.study_id, changes.from_area_id as area_id,
        {{ popest.min_by('changes.from_parent_id', 'changes.effective_date') }} as parent_id
    from {{ popest.ref_or_empty('int_popest__area_changes') }} as changes
    inner join listed as parents
        on changes.study_id = parents.study_id and changes.from_parent_id = parents.area_id
    where not changes.is_in_force and not exists (
            select 1
            from {{ popest.ref_or_empty('int_popest__area_changes') }} as receipts
            where receipts.study_id = changes.study_id and not receipts.is_in_force
                and receipts.to_area_id = changes.from_parent_id
                and receipts.to_area_id != receipts.from_area_id
                and receipts.effective_date < changes.effective_date
        )
    group by changes.study_id, changes.from_area_id
),

areas as (
    select
        listed.study_id, listed.area_id, listed.area_name,
        coalesce(earlier_parents.parent_id, listed.parent_id) as parent_id, listed.level,
        listed.geography, listed.part_of, listed.permit_id, listed.source_file, listed.source_line
    from listed
    left join earlier_parents
        on listed.study_id = earlier_parents.study_id and listed.area_id = earlier_parents.area_id
),

-- A retired code that went wholly to one area may still be named as a parent.
successors as (
    select * from {{ popest.ref_or_empty('int_popest__area_moves') }}
    where until_date = date '9999-12-31' and share = 1
),

absent as (
    select study_id, from_area_id as area_id
    from {{ popest.ref_or_empty('int_popest__area_changes') }}
    where retires_area
    union
    select study_id, area_id from later_codes
    where listed_as_id is null
)

select
    areas.study_id,
    areas.area_id,
    areas.area_name,
    coalesce(nullif(successors.to_area_id, areas.area_id), areas.parent_id) as parent_id,
    areas.level,
    areas.geography,
    areas.part_of,
    areas.permit_id,
    absent.area_id is null as is_present,
    areas.source_file,
    areas.source_line
from areas
left join successors
    on areas.study_id = successors.study_id and areas.parent_id = successors.area_id
left join absent on areas.study_id = absent.study_id and areas.area_id = absent.area_id
