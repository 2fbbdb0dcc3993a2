{{ config(enabled=popest.has_input(), materialized='popest_view') }}

-- Each issue once, with its review, and with the number of like ones that it stands for. Whatever
-- is not called an error, a finding or a note is a question.
with reviewed as (
    select
        case
            when issues.severity in ('error', 'finding', 'info') then issues.severity
            else 'question'
        end as severity,
        issues.check_name, issues.study_id, issues.area_id, issues.issue_date,
        issues.table_name, issues.source_file, issues.source_line, issues.value, issues.problem,
        issues.remedy, issues.issue_kind, issues.cause, min(reviews.reason) as review_reason
    from {{ ref('chk_popest__root_issues') }} as issues
    left join {{ ref('stg_popest__reviewed_warnings') }} as reviews
        on {{ popest.is_reviewed_by('issues', 'reviews') }}
    group by
        issues.severity, issues.check_name, issues.study_id, issues.area_id, issues.issue_date,
        issues.table_name, issues.source_file, issues.source_line, issues.value, issues.problem,
        issues.remedy, issues.issue_kind, issues.cause
),

alike as (
    select
        *,
        concat_ws(
            chr(31), severity, check_name, study_id, table_name,
            case when cause != 'setting' then value end, cause, review_reason
        ) as family,
        concat_ws(
            chr(31), severity, area_id, {{ popest.as_text('issue_date') }}, source_file,
            {{ popest.as_text('source_line') }}, problem, remedy
        ) as whole_text
    from reviewed
),

on_dates as (
    select *, dense_rank() over (partition by family, issue_date order by area_id) as area_number
    from alike
),

-- Things missing or unused are one issue if they are of one area, or of more than three that share
-- a date. So are the dates on which the same areas lack something, and the lines of a file
-- that have one unreadable label, or want one setting.
grouped as (
    select
        *,
        case
            when cause in ('label', 'setting') then concat_ws(chr(31), source_file, problem)
            when issue_kind not in ('gap', 'unused') then whole_text
            when max(area_number) over same_date > 3
                then
                    concat_ws(
                        chr(31), min(area_id) over same_date, max(area_id) over same_date,
                        {{ popest.as_text('max(area_number) over same_date') }}
                    )
            else coalesce(area_id, problem)
        end as bundle
    from on_dates
    window same_date as (partition by family, issue_date)
),

counted as (
    select
        *,
        count(*) over together as occurrences,
        coalesce(min(area_id) over together != max(area_id) over together, false) as has_many_areas,
        max(area_number) over together as areas,
        max(issue_date) over together as last_date,
        count(source_file) over together = count(*) over together
        and min(source_file) over together = max(source_file) over together as has_one_file,
        row_number() over (
            partition by family, bundle
            order by
                case when cause in ('label', 'setting') then source_line end, issue_date, area_id,
                problem, value
        ) as place
    from grouped
    window together as (partition by family, bundle)
)

select
    severity, check_name, study_id, area_id, issue_date, table_name, source_file, source_line,
    value, problem, remedy, issue_kind, cause, review_reason, occurrences, has_many_areas, areas,
    last_date, has_one_file
from counted
where place = 1
