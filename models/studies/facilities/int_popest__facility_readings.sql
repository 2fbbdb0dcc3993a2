{{ config(enabled=popest.reads('facility_counts')) }}

-- A facility's figure for a date is its nearest report of that calendar year. In a year without one
-- it stays where it last reported, and its change is left out.
with nearest as (
    select
        reports.*, dates.estimate_date,
        extract(year from reports.report_date) = extract(year from dates.estimate_date)
            as is_reported,
        row_number() over (
            partition by reports.study_id, reports.facility_key, reports.kind, dates.estimate_date
            order by
                extract(year from reports.report_date) desc nulls last,
                {{ popest.nearness('dates.estimate_date', 'reports.report_date') }}
        ) as place
    from {{ ref('int_popest__facility_reports') }} as reports
    inner join {{ ref('int_popest__facility_dates') }} as dates
        on reports.study_id = dates.study_id
            and extract(year from reports.report_date) <= extract(year from dates.estimate_date)
)

select
    study_id, facility_key, kind, estimate_date, report_date, area_id, stay, base_date, base,
    case when is_reported then population else base end as now,
    is_reported and base is not null as has_both,
    is_guessed
from nearest
where place = 1 and (is_reported or base is not null)
