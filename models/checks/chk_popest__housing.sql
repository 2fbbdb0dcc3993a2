with studies as (
    select * from {{ ref('int_popest__studies') }}
    where method in ('maricopa_mag', 'arizona_oeo')
),

areas as (
    {{ popest.own_rows('int_popest__areas') }}
),

changes as (
    select
        changes.study_id, changes.area_id, changes.kind = 'completion' or studies.housing_source = 'all' as is_counted,
        areas.is_leaf, {{ popest.location(rows='changes') }}
    from {{ ref('int_popest__housing_changes') }} as changes
    inner join studies on changes.study_id = studies.study_id
    inner join areas on changes.study_id = areas.study_id and changes.area_id = areas.area_id
    group by changes.study_id, changes.area_id, changes.kind = 'completion' or studies.housing_source = 'all', areas.is_leaf
),

counted as (
    select * from changes
    where is_counted and is_leaf
),

spans as (
    select distinct study_id, year(coalesce(period_start, change_date)) as first_year, year(change_date) as last_year
    from {{ ref('int_popest__housing_changes') }}
),

empty_years as (
    select studies.study_id, year(studies.start_date) + years.id as calendar_year
    from studies
    cross join range(101) as years (id)
    left join spans
        on studies.study_id = spans.study_id and year(studies.start_date) + years.id between spans.first_year and spans.last_year
    where years.id > 0 and year(studies.start_date) + years.id < year(studies.end_date) and spans.study_id is null
        and studies.study_id in (select counted.study_id from counted)
),

facilities as (
    select distinct facilities.study_id, facilities.area_id
    from {{ ref('int_popest__facility_counts') }} as facilities
    inner join {{ ref('int_popest__studies') }} as any_study on facilities.study_id = any_study.study_id
    inner join {{ ref('int_popest__areas') }} as any_area
        on facilities.study_id = any_area.study_id and facilities.area_id = any_area.area_id
    where any_study.method in ('arizona_oeo', 'alaska_dolwd') and not any_area.is_leaf and not any_area.is_overlay
)

select {{ popest.issue('error', 'missing_housing', 'No housing change counts towards this study.',
    'Add completions, or set housing_source to all in studies to count permits and demolitions.', 'housing_changes') }}
from studies
where study_id not in (select study_id from counted)
union all
select {{ popest.issue('warning', 'no_housing_changes', '{area_id} has no housing changes, so its stock stays the same.',
    'Add them, or a row of 0 units to say that there were none.', 'housing_changes') }}
from areas
where is_leaf and study_id in (select study_id from counted)
    and not exists (
        select 1 from counted
        where counted.study_id = areas.study_id and counted.area_id = areas.area_id
    )
union all
select {{ popest.issue('warning', 'unused_housing', 'The permits and demolitions of {area_id} are not counted, only completions.',
    'Set housing_source to all in studies to count them.', 'housing_changes', located=true) }}
from changes
where is_leaf and not is_counted
union all
select {{ popest.issue('warning', 'unused_housing', '{area_id} is the sum of other areas, so its own housing changes are not counted.',
    'Give them for the areas in it.', 'housing_changes', located=true) }}
from changes
where not is_leaf
union all
select {{ popest.issue('warning', 'skipped_year', 'No area has a housing change in {calendar_year}, so the stock stands still.',
    'Add the rows or the permit file of that year.', 'housing_changes', area=none) }}
from empty_years
union all
select {{ popest.issue('error', 'not_a_leaf', '{area_id} has a facility, but is the sum of other areas.',
    'Name the area within it where the facility is.', 'facility_counts') }}
from facilities
union all
select {{ popest.issue('warning', 'unmatched_permits',
    'The permit office {office_name} in county {county_id} matches no area, or more than one.',
    "If it is one of yours, give that area the permit_id {state_code}{case when office_code = '' then county_code else office_code end}.",
    'building_permits', value='{office_name}', located=true) }}
from {{ ref('int_popest__permit_offices') }}
where area_id is null
union all
select {{ popest.issue('warning', 'unmatched_permits', 'No permit office matches any area.',
    'Use FIPS codes as ids, give areas a permit_id, or set the variable permit_state to match by name.', 'building_permits') }}
from studies
where exists (select 1 from {{ ref('stg_popest__building_permits') }})
    and study_id not in (select study_id from {{ ref('int_popest__permit_offices') }})
