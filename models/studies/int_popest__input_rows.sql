{{ config(enabled=popest.has_input()) }}

{% for table, definition in popest.staged_tables().items() %}
{{ popest.input_rows(table, definition) }}
{{ 'union all' if not loop.last }}
{% endfor %}
