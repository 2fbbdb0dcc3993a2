{{ config(enabled=popest.has_input(), materialized='popest_view') }}

{% for table, definition in popest.staged_tables().items() %}
{{ popest.input_rows(table, definition) }}
{{ 'union all' if not loop.last }}
{% endfor %}
