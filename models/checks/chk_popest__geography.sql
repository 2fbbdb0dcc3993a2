with studies as (
    select * from {{ ref('int_popest__studies') }}
),

listed as (
    select * from {{ ref('int_popest__listed_areas') }}
),

areas as (
    select * from {{ ref('int_popest__areas') }}
),

changes as (
    select *, from_area_id as area_id from {{ ref('int_popest__area_changes') }}
),

climbs as (
    select
        study_id, area_id,
        bool_or(distance > 0 and ancestor_id = area_id) as is_in_cycle,
        count(distinct ancestor_id) > {{ popest.max_depth() }} as is_too_deep
    from ({{ popest.ancestors('listed', by=['study_id']) }}) as lineage
    group by study_id, area_id
),

misplaced as (
    select distinct listed.area_id, listed.parent_id, listed.source_file, listed.source_line, climbs.is_in_cycle
    from climbs
    inner join listed on climbs.study_id = listed.study_id and climbs.area_id = listed.area_id
    where climbs.is_in_cycle or climbs.is_too_deep
),

orphans as (
    select listed.*
    from listed
    left join listed as parent on listed.study_id = parent.study_id and listed.parent_id = parent.area_id
    where listed.parent_id is not null and (parent.area_id is null or exists (
            select 1 from changes
            where changes.study_id = listed.study_id and changes.from_area_id = listed.parent_id and changes.retires_area
        ))
),

inside_overlays as (
    select listed.*
    from listed
    inner join areas on listed.study_id = areas.study_id and listed.parent_id = areas.area_id
    where areas.is_overlay
),

shares as (
    select
        study_id, area_id, effective_date, sum(share) as total,
        {{ popest.location() }}
    from changes
    group by study_id, area_id, effective_date
),

circular_changes as (
    select changes.*
    from changes
    left join {{ ref('int_popest__crosswalk') }} as crosswalk
        on changes.study_id = crosswalk.study_id and changes.area_id = crosswalk.area_id
            and crosswalk.from_date < changes.effective_date
    inner join areas on changes.study_id = areas.study_id and changes.to_area_id = areas.area_id
    where changes.is_in_force and crosswalk.area_id is null
),

-- An area in no study is most often one whose parent_id was left blank.
outside as (
    select counts.area_id, {{ popest.location(rows='counts') }}
    from {{ ref('stg_popest__census_counts') }} as counts
    where counts.area_id is not null and counts.source_decade is null
        and counts.area_id not in (select area_id from {{ ref('int_popest__crosswalk') }})
        and counts.area_id not in (
            select parent_id from listed
            where parent_id is not null
        )
    group by counts.area_id
)

select {{ popest.issue('error', 'hierarchy_cycle', '{area_id} is its own ancestor, through {parent_id}.',
    'Correct a parent_id so that the chain ends at a top area.', 'areas', study=none, value='{parent_id}', located=true) }}
from misplaced
where is_in_cycle
union all
select {{ popest.issue('error', 'limit', '{area_id} lies more than ' ~ popest.max_depth() ~ ' levels deep.',
    'Flatten the hierarchy.', 'areas', study=none, located=true) }}
from misplaced
where not is_in_cycle
union all
select {{ popest.issue('error', 'unknown_area', 'The parent of {area_id} is retired, or is not listed for this study.',
    'Give the parent that it has at the closing date.', 'areas', value='{parent_id}', located=true) }}
from orphans
union all
select {{ popest.issue('error', 'overlapping_area', 'The parent of {area_id} is itself in an overlapping geography.',
    'Give it a parent in the main hierarchy.', 'areas', value='{parent_id}', located=true) }}
from inside_overlays
union all
select {{ popest.issue('error', 'unknown_area', 'The top area is retired, or is not listed for this study.',
    'Add it to areas, or name another.', 'studies', value='{area_id}', located=true) }}
from studies
where study_id not in (select study_id from areas)
union all
select {{ popest.issue('error', 'shares_do_not_add_up', 'The shares of {area_id} on {effective_date} add up to {round(total, 6)}, not 1.',
    'Give a row for each area that takes a share, and one to itself for any that it keeps.', 'area_changes',
    date='effective_date', located=true) }}
from shares
where abs(total - 1) > 0.0011
union all
select {{ popest.issue('error', 'conflicting_values', '{area_id} both gives and receives on {effective_date}, in a circle.',
    'Date one of the changes a day later.', 'area_changes', date='effective_date', located=true) }}
from circular_changes
union all
select {{ popest.issue('error', 'unknown_area', 'The area that takes the share is not listed.', 'Add it to areas.',
    'area_changes', value='{to_area_id}', located=true) }}
from changes
where is_in_force
    and not exists (
        select 1 from listed
        where listed.study_id = changes.study_id and listed.area_id = changes.to_area_id
    )
    and not exists (
        select 1 from changes as later
        where later.study_id = changes.study_id and later.area_id = changes.to_area_id
    )
union all
select {{ popest.issue('warning', 'area_in_no_study', '{area_id} has a census count but is in no study.',
    'If it belongs in one, correct its parent_id or geography.', 'census_counts', study=none, located=true) }}
from outside
