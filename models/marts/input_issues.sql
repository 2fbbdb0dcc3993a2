{{ config(enabled=popest.has_input()) }}

select
    case when severity in ('question', 'finding') then 'warning' else severity end as severity,
    severity = 'question' as is_question,
    severity = 'finding' as is_finding,
    check_name, cause, study_id, area_id, issue_date, table_name, source_file, source_line,
    value, problem, remedy, acceptance, is_reviewed, review_reason, occurrences,
    {{ popest.build_id() }} as build_id
from {{ ref('chk_popest__issues') }}
