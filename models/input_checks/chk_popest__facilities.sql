{{ config(enabled=popest.reads('facility_counts')) }}

-- What is missing from the facilities' reports, or counted twice in them.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

readings as (
    select readings.*, studies.start_date, studies.end_date, studies.facility_gaps
    from {{ ref('int_popest__facility_readings') }} as readings
    inner join studies on readings.study_id = studies.study_id
    where readings.area_id != ''
),

unbased as (
    select
        study_id, facility_id, area_id, start_date, max(population) as population,
        {{ popest.asked_if("facility_gaps != 'as_published'") }}, {{ popest.location() }}
    from readings
    where base is null and report_date > start_date and population > 0
    group by study_id, facility_id, area_id, start_date, facility_gaps
),

spellings as (
    select
        study_id, supplied_area_id, report_date, max(facility_id) as facility_id,
        {{ popest.location() }}
    from {{ ref('int_popest__facility_rows') }}
    group by study_id, name, kind, supplied_area_id, report_date
    having min(facility_id) != max(facility_id)
),

emptied as (
    select
        readings.study_id, readings.area_id, min(readings.estimate_date) as estimate_date,
        {{ popest.min_by('readings.facility_id', 'readings.population - readings.base') }}
            as facility_id
    from readings
    inner join {{ ref('int_popest__facility_changes') }} as changes
        on readings.study_id = changes.study_id and readings.area_id = changes.area_id
            and readings.kind = changes.kind and readings.estimate_date = changes.estimate_date
    left join {{ ref('int_popest__census') }} as census
        on readings.study_id = census.study_id and readings.area_id = census.area_id
            and readings.start_date = census.census_date
            and census.measure = readings.kind || '_population'
    where coalesce(census.adjusted, 0) + changes.change + changes.moved + changes.moved_outside
        + greatest(changes.annexed + changes.annexed_outside, 0) < -1e-6
    group by readings.study_id, readings.area_id
)

select {{ popest.issue(
    severity='{gravity}', check='missing_rows', table='facility_counts', value='{facility_id}',
    located=true, cause='no_census_report',
    problem='{facility_id} in {area_id} has up to {#population} people, but no report within six '
        'months of the census, so it is left out.',
    remedy='Add its figure for {start_date}, which is 0 if it is new.'
) }}
from unbased
union all
select {{ popest.issue(
    severity='finding', check='fallback', table='facility_counts', value='{facility_id}',
    located=true, cause='no_report',
    problem="{facility_id} in {area_id} has no report since {report_date}, so it "
        "{case facility_gaps when 'as_published' then 'has its census figure' else 'keeps that "
        "figure' end} on {estimate_date}.",
    remedy='Add a later report, of 0 if it has closed.'
) }}
from readings
where estimate_date = end_date and not is_near and base is not null
    and (population > 0 or facility_gaps = 'as_published')
union all
select {{ popest.issue(
    severity='finding', check='fallback', table='facility_counts', date='estimate_date',
    value='{facility_id}', cause='special_treatment',
    problem='The facilities of {area_id}, most of all {facility_id}, lost more people by '
        '{estimate_date} than the census counted there, so the figure is 0.',
    remedy='Check that the census counted them in that area.'
) }}
from emptied
union all
select {{ popest.issue(
    severity='error', check='duplicate_row', table='facility_counts', area='supplied_area_id',
    date='report_date', value='{facility_id}', located=true, kind='unread',
    problem='{facility_id} is reported twice for {report_date}, in other letter case.',
    remedy='Keep one of them, or give two facilities two ids.'
) }}
from spellings
union all
select {{ popest.issue(
    severity='question', check='total_row', table='facility_counts', date='report_date',
    value='{facility_id}', located=true,
    problem='The row "{facility_id}" has {#population} for {report_date}, but its facilities add '
        'up to {#parts}. It is taken for a total, and left out.',
    remedy='Look for a facility that is missing. If the row is one, give it another id.'
) }}
from {{ ref('int_popest__facility_totals') }} as totals
where coalesce(population != parts, true) and (area_id is null or exists (
        select 1 from {{ ref('int_popest__crosswalk') }} as crosswalk
        where crosswalk.study_id = totals.study_id and crosswalk.area_id = totals.area_id
    ))
