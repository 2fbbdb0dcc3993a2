{{ config(enabled=popest.has_input()) }}

{% for mart in popest.result_marts() %}
select
    '{{ mart }}' as mart,
    count(*) as row_count,
    {{ popest.started_at() }} as started_at,
    {{ popest.build_id() }} as build_id
from {{ ref('popest', mart) }}
{{ 'union all' if not loop.last }}
{% endfor %}
