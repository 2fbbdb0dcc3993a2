{{ config(enabled=popest.reads('cells')) }}

{% for source in popest.cell_tables() %}
{{ popest.number_rows(source) }}
{{ 'union all' if not loop.last }}
{% endfor %}
