{{ config(enabled=popest.reads('facility_counts')) }}

-- A facility's figure for a date is its nearest report within six months, else its last before.
with candidates as (
    select
        reports.*, dates.start_date, dates.estimate_date,
        reports.report_date >= {{ popest.add_months('dates.estimate_date', -6) }} as is_near
    from {{ ref('int_popest__facility_reports') }} as reports
    inner join {{ ref('int_popest__facility_dates') }} as dates on reports.study_id = dates.study_id
    where dates.estimate_date >= dates.start_date
        and reports.report_date <= {{ popest.add_months('dates.estimate_date', 6) }}
),

ranked as (
    select
        *,
        row_number() over (
            partition by study_id, facility_key, estimate_date
            order by
                is_near desc nulls last, {{ popest.nearness('estimate_date', 'report_date') }} asc
        ) as place,
        estimate_date = start_date and (is_near or population = 0) as is_base
    from candidates
)

-- Its base is its figure at the census. An older report serves for that only if it is of nobody.
select
    study_id, facility_key, facility_id, kind, estimate_date, report_date, area_id, population,
    is_near, source_file, source_line,
    max(case when is_base then report_date end) over facility as base_date,
    max(case when is_base then population end) over facility as base
from ranked
where place = 1
window facility as (partition by study_id, facility_key)
