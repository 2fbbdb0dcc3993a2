{{ config(enabled=popest.reads('facility_counts')) }}

-- Each facility's figure in each area, at the census and at each date.
with reports as (
    select
        *,
        first_value(population) over (
            partition by study_id, facility_key, kind, area_id
            order by population > 0 desc, report_date asc
        ) as on_arrival
    from {{ ref('int_popest__facility_counts') }}
),

dates as (
    select * from {{ ref('int_popest__facility_dates') }}
),

sides as (
    select study_id, estimate_date, 'base' as side, start_date as read_date from dates
    union all
    select study_id, estimate_date, 'current' as side, estimate_date as read_date from dates
),

-- A facility's figure for a date is its nearest report of that calendar year.
nearest as (
    select
        reports.*, sides.estimate_date, sides.side,
        rank() over (
            partition by
                reports.study_id, reports.facility_key, reports.kind, sides.estimate_date,
                sides.side
            order by {{ popest.nearness('sides.read_date', 'reports.report_date') }}
        ) as place
    from reports
    inner join sides
        on reports.study_id = sides.study_id and year(reports.report_date) = year(sides.read_date)
)

-- A facility counts only if it has a figure at both dates.
select
    study_id, area_id, facility_key, kind, estimate_date,
    sum(case when side = 'base' then counted_here else 0 end) as base,
    sum(case when side = 'current' then population else 0 end) as now,
    max(on_arrival) as on_arrival,
    bool_or(side = 'current' and is_home) as is_home,
    bool_or(side = 'current' and is_home and is_guessed) as is_guessed,
    min(min(side)) over facility != max(max(side)) over facility as has_both
from nearest
where place = 1
group by study_id, area_id, facility_key, kind, estimate_date
window facility as (partition by study_id, facility_key, kind, estimate_date)
