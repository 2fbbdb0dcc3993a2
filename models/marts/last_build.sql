{{ config(enabled=popest.has_input()) }}

{% for mart in popest.result_marts() %}
select
    '{{ mart }}' as mart,
    count(*) as row_count,
    {{ popest.started_at() }} as started_at,
    {{ popest.as_text(popest.literal(popest.release_version())) }} as popest_version,
    {{ popest.as_text(popest.literal(popest.stated_variables())) }} as variables,
    {{ popest.build_id() }} as build_id
from {{ ref('popest', mart) }}
{{ 'union all' if not loop.last }}
{% endfor %}
