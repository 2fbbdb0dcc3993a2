{{ config(enabled=popest.has_input()) }}
{{ popest.start_build() }}

select
    severity, check_name, table_name, source_file, source_line, value, problem, remedy, issue_kind,
    cause
{% if popest.reads_folder() %}
from {{ popest.stored_input(this, 'files') }}
{% else %}
from ({{ popest.no_rows('checks') }}) as no_files
{% endif %}
