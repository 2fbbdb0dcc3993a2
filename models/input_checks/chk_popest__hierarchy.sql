{{ config(enabled=popest.has_input()) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

listed as (
    select * from {{ ref('int_popest__listed_areas') }}
),

areas as (
    select * from {{ ref('int_popest__areas') }}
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
    select distinct
        listed.area_id, listed.parent_id, listed.source_file, listed.source_line, climbs.is_in_cycle
    from climbs
    inner join listed on climbs.study_id = listed.study_id and climbs.area_id = listed.area_id
    where climbs.is_in_cycle or climbs.is_too_deep
),

orphans as (
    select listed.*
    from listed
    left join listed as parent
        on listed.study_id = parent.study_id and listed.parent_id = parent.area_id
    where listed.is_present and listed.parent_id is not null
        and not coalesce(parent.is_present, false)
),

inside_overlays as (
    select listed.*
    from listed
    inner join areas on listed.study_id = areas.study_id and listed.parent_id = areas.area_id
    where areas.is_overlay
),

span as (
    select min(start_date) as first_date, max(end_date) as last_date from studies
),

given as (
    select given.area_id, given.table_name, {{ popest.location(rows='given') }}
    from {{ ref('int_popest__input_rows') }} as given
    cross join span
    where given.source_series is null and given.mart_study_id is null
        and given.table_name not like 'published%' and given.table_name != 'area_changes'
        and (
            given.table_name = 'census_counts'
            or given.study_id is null and given.row_date between span.first_date and span.last_date
        )
    group by given.area_id, given.table_name
),

placed as (
    select distinct area_id from {{ ref('stg_popest__areas') }}
    where area_id is not null and parent_id is not null
),

-- An area in no study may lie in another county or state, or its parent_id was left blank.
outside as (
    select
        area_id, min(table_name) as table_name,
        {{ popest.min_by('source_file', 'table_name') }} as source_file,
        {{ popest.min_by('source_line', 'table_name') }} as source_line,
        {{ popest.asked_if('area_id not in (select area_id from placed)') }}
    from given
    where area_id is not null
        and area_id not in (select area_id from {{ ref('int_popest__crosswalk') }})
        and area_id not in (
            select parent_id from listed
            where parent_id is not null
        )
    group by area_id
)

select {{ popest.issue(
    severity='error', check='hierarchy_cycle', table='areas', study=none, value='{parent_id}',
    located=true,
    problem='{area_id} is its own ancestor, through {@parent_id}.',
    remedy='Correct a parent_id so that the chain ends at a top area.'
) }}
from misplaced
where is_in_cycle
union all
select {{ popest.issue(
    severity='error', check='limit', table='areas', study=none, located=true,
    problem='{area_id} lies more than ' ~ popest.max_depth() ~ ' levels deep.',
    remedy='Flatten the hierarchy.'
) }}
from misplaced
where not is_in_cycle
union all
select {{ popest.issue(
    severity='error', check='unknown_area', table='areas', value='{parent_id}', located=true,
    kind='unread',
    problem='The parent of {area_id} is retired, or is not listed for this study.',
    remedy='Give the parent that it has at the closing date.'
) }}
from orphans
union all
select {{ popest.issue(
    severity='error', check='overlapping_area', table='areas', value='{parent_id}', located=true,
    problem='The parent of {area_id} is itself in an overlapping geography.',
    remedy='Give it a parent in the main hierarchy.'
) }}
from inside_overlays
union all
select {{ popest.issue(
    severity='error', check='unknown_area', table='studies', value='{area_id}', located=true,
    kind='unread',
    problem='The top area has been split, or is not listed for this study.',
    remedy='Add it to areas, or name another.'
) }}
from studies
where study_id not in (select study_id from areas)
union all
select {{ popest.issue(
    severity='{gravity}', check='not_used', table='{table_name}', study=none, located=true,
    kind='gap', cause='area_in_no_study',
    problem='{area_id} has figures but is in no study, so it counts towards no total.',
    remedy='If it belongs in one, correct its parent_id or geography.'
) }}
from outside
