{{ config(enabled=popest.has_input()) }}
{{ popest.start_build() }}

{% if popest.reads_folder() %}
select severity, check_name, table_name, source_file, source_line, value, problem, remedy
from {{ popest.stored_input(this, 'files') }}
{% else %}
select severity, check_name, table_name, source_file, source_line, value, problem, remedy
from ({{ popest.no_rows('checks') }}) as no_files
{% endif %}
