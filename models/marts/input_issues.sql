{{ config(enabled=popest.has_input()) }}

select
    severity, check_name, study_id, area_id, issue_date, table_name, source_file, source_line,
    value, problem, remedy, is_reviewed, review_reason,
    occurrences,
    issue_kind = 'finding' as is_finding,
    {{ popest.build_id() }} as build_id
from {{ ref('chk_popest__issues') }}
