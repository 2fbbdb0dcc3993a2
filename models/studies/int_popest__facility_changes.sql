{{ config(enabled=popest.reads('facility_counts')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
    where reads_facilities
),

reports as (
    select * from {{ ref('int_popest__facility_counts') }}
),

dates as (
    select study_id, start_date, start_date as estimate_date from studies
    union
    select study_id, start_date, end_date as estimate_date from studies
    union
    select
        studies.study_id, studies.start_date,
        make_date(year(studies.start_date) + cast(years.id as int), 7, 1) as estimate_date
    from studies
    cross join range(101) as years (id)
    where year(studies.start_date) + years.id <= year(studies.end_date)
),

sides as (
    select study_id, estimate_date, 'base' as side, start_date as read_date from dates
    union all
    select study_id, estimate_date, 'current' as side, estimate_date as read_date from dates
),

-- A facility's figure for a date is its nearest report of that calendar year.
readings as (
    select
        reports.study_id, reports.area_id, reports.facility_id, reports.kind,
        sides.estimate_date, sides.side,
        min_by(
            reports.population,
            abs(2 * {{ popest.days_between('sides.read_date', 'reports.report_date') }} + 0.5)
        ) as population
    from reports
    inner join sides
        on reports.study_id = sides.study_id and year(reports.report_date) = year(sides.read_date)
    group by
        reports.study_id, reports.area_id, reports.facility_id, reports.kind,
        sides.estimate_date, sides.side
),

-- A facility counts only if it has a figure at both dates.
facilities as (
    select
        study_id, area_id, kind, estimate_date,
        max(case when side = 'current' then population end)
        - max(case when side = 'base' then population end) as change
    from readings
    group by study_id, area_id, facility_id, kind, estimate_date
),

changes as (
    select
        study_id, area_id, kind, estimate_date,
        coalesce(sum(change), 0) as change,
        count(*) - count(change) as left_out
    from facilities
    group by study_id, area_id, kind, estimate_date
)

select
    changes.study_id,
    changes.area_id,
    changes.kind,
    changes.estimate_date,
    changes.change,
    case
        when coalesce(census.adjusted, 0) + changes.change < 0
            then 'Its facilities lost more people than the census counted, so the figure is 0.'
        when changes.left_out > 0
            then 'A facility with a figure at only one of the two dates is left out of the change.'
    end as warning
from changes
inner join studies on changes.study_id = studies.study_id
left join {{ ref('int_popest__census') }} as census
    on changes.study_id = census.study_id and changes.area_id = census.area_id
        and studies.start_date = census.census_date
        and census.measure = changes.kind || '_population'
