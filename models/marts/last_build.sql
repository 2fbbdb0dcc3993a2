{{ config(enabled=popest.has_input()) }}

{% for mart in popest.result_marts() %}
select
    '{{ mart }}' as mart,
    count(*) as row_count,
    cast('{{ run_started_at.strftime("%Y-%m-%d %H:%M:%S") }}' as timestamp) as started_at,
    {{ popest.build_id() }} as build_id
from {{ ref('popest', mart) }}
{{ 'union all' if not loop.last }}
{% endfor %}
