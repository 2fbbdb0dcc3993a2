{{ config(enabled=popest.reads('moves')) }}

-- The last parent of each code, in the studies that have a boundary change.
with recursive changes as (
    select * from {{ ref('int_popest__handovers') }}
),

lives as (
    select * from {{ ref('int_popest__code_lives') }}
),

-- A retired area cannot have lain to the end in a parent that was split before.
listed as (
    select listed.study_id, listed.area_id, listed.parent_id
    from {{ ref('int_popest__listed_areas') }} as listed
    left join lives on listed.study_id = lives.study_id and listed.area_id = lives.area_id
    left join lives as parents
        on listed.study_id = parents.study_id and listed.parent_id = parents.area_id
    where listed.study_id in (select study_id from changes)
        and coalesce(parents.retired >= lives.retired, true)
),

stated as (
    select
        changes.study_id, changes.from_area_id as area_id, min(changes.from_parent_id) as parent_id
    from {{ ref('int_popest__area_changes') }} as changes
    left join listed on changes.study_id = listed.study_id and changes.from_area_id = listed.area_id
    where changes.retires_area and changes.from_parent_id is not null and listed.area_id is null
    group by changes.study_id, changes.from_area_id
),

given as (
    select study_id, area_id, parent_id from listed
    union all
    select study_id, area_id, parent_id from stated
),

heirs as (
    select
        changes.study_id, changes.from_area_id as area_id, changes.to_area_id as heir_id,
        row_number() over (
            partition by changes.study_id, changes.from_area_id
            order by changes.share desc nulls last, changes.to_area_id asc
        ) = 1 as is_main
    from changes
    left join given on changes.study_id = given.study_id and changes.from_area_id = given.area_id
    where changes.retires_area and given.area_id is null
),

-- Any other code lay with one of its heirs.
followed as (
    select study_id, area_id, parent_id, true as is_main, 0 as hops from given
    union all
    select
        heirs.study_id, heirs.area_id, followed.parent_id,
        followed.is_main and heirs.is_main as is_main, followed.hops + 1 as hops
    from followed
    inner join heirs on followed.study_id = heirs.study_id and followed.area_id = heirs.heir_id
    where followed.hops < {{ popest.max_depth() }}
)

select study_id, area_id, parent_id, bool_or(is_main) as is_main, min(hops) > 0 as is_of_heir
from followed
group by study_id, area_id, parent_id
