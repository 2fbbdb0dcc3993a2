{{ config(enabled=popest.reads('facility_counts')) }}

-- The areas that each facility has passed through by each date, and what it changed by in each.
with stays as (
    select
        readings.study_id, readings.facility_key, readings.kind, readings.estimate_date,
        readings.base, readings.base_date, reports.stay, reports.area_id,
        reports.stay = readings.stay as is_present,
        min(reports.report_date) as first_date,
        max(case when reports.is_placed then reports.report_date end) as last_date,
        {{ popest.min_by('reports.population', 'reports.report_date') }} as on_arrival,
        case
            when reports.stay = readings.stay then readings.now
            else {{ popest.max_by(
                'reports.population', 'case when reports.is_placed then reports.report_date end'
            ) }}
        end as reported
    from {{ ref('int_popest__facility_readings') }} as readings
    inner join {{ ref('int_popest__facility_reports') }} as reports
        on readings.study_id = reports.study_id and readings.facility_key = reports.facility_key
            and readings.kind = reports.kind and readings.report_date >= reports.report_date
    where readings.base is not null
    group by
        readings.study_id, readings.facility_key, readings.kind, readings.estimate_date,
        readings.base, readings.base_date, readings.stay, readings.now, reports.stay,
        reports.area_id
),

-- In a held area it keeps the figure that it came with.
runs as (
    select
        stays.*,
        case when holds.area_id is null then stays.reported end as unheld,
        count(case when holds.area_id is null then stays.reported end) over (
            partition by stays.study_id, stays.facility_key, stays.kind, stays.estimate_date
            order by stays.stay
        ) as run
    from stays
    left join {{ ref('int_popest__holds') }} as holds
        on stays.study_id = holds.study_id and stays.area_id = holds.area_id
            and stays.estimate_date = holds.estimate_date and stays.kind = 'group_quarters'
),

counted as (
    select
        study_id, facility_key, kind, estimate_date, base, base_date, stay, area_id, is_present,
        first_date, last_date, on_arrival, reported,
        coalesce(
            max(unheld) over (partition by study_id, facility_key, kind, estimate_date, run), base
        ) as counted
    from runs
)

select
    *,
    counted - coalesce(lag(counted) over journey, base) as change,
    lead(area_id) over journey as next_area_id,
    lead(first_date) over journey as next_date,
    lead(on_arrival) over journey as next_figure
from counted
window journey as (partition by study_id, facility_key, kind, estimate_date order by stay)
