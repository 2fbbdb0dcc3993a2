{{ config(enabled=popest.reads('facility_counts')) }}

-- Each facility's way from the census to each date, report by report. As Arizona's rule is
-- published, one without a report near the date has its census figure again.
with reports as (
    select
        readings.study_id, readings.facility_key, readings.facility_id, readings.kind,
        readings.estimate_date, readings.base, reports.area_id, reports.report_date,
        reports.is_guessed, reports.source_file, reports.source_line,
        reports.report_date = readings.base_date as is_first,
        reports.report_date = readings.report_date as is_last,
        case
            when studies.facility_gaps = 'as_published' and not readings.is_near
                and reports.report_date = readings.report_date then readings.base
            else reports.population
        end as reported
    from {{ ref('int_popest__facility_readings') }} as readings
    inner join {{ ref('int_popest__studies') }} as studies on readings.study_id = studies.study_id
    inner join {{ ref('int_popest__facility_reports') }} as reports
        on readings.study_id = reports.study_id and readings.facility_key = reports.facility_key
    where reports.report_date between readings.base_date and readings.report_date
),

-- In a held area it keeps the figure that it came with.
runs as (
    select
        reports.*,
        count(case when holds.area_id is null or reports.is_first then 1 end) over (
            partition by reports.study_id, reports.facility_key, reports.estimate_date
            order by reports.report_date
        ) as run
    from reports
    left join {{ ref('int_popest__holds') }} as holds
        on reports.study_id = holds.study_id and reports.area_id = holds.area_id
            and reports.estimate_date = holds.estimate_date and reports.kind = 'group_quarters'
),

counted as (
    select
        *,
        first_value(reported) over (
            partition by study_id, facility_key, estimate_date, run order by report_date
        ) as counted
    from runs
)

select
    study_id, facility_key, facility_id, kind, estimate_date, area_id, report_date, is_first,
    is_last, is_guessed, reported, counted, source_file, source_line,
    coalesce(lag(counted) over journey, base) as carried,
    nullif(lag(area_id) over journey, area_id) as from_id,
    lag(report_date) over journey as previous_date,
    greatest(base, reported, lag(reported) over journey) as stands_for
from counted
window journey as (partition by study_id, facility_key, estimate_date order by report_date)
