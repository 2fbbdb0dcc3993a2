{{ config(enabled=popest.has_input()) }}

with marts as (
    {% for mart in popest.result_marts() %}
    select '{{ mart }}' as mart, count(*) as row_count, max(build_id) as build_id
    from {{ popest.beside(ref('popest', mart)) }}
    {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    coalesce(bool_and(
        marts.row_count = recorded.row_count and coalesce(marts.build_id = recorded.build_id, true)
    ), false) as is_complete,
    max(recorded.started_at) as started_at,
    max(recorded.build_id) as build_id
from marts
inner join {{ popest.beside(ref('popest', 'last_build')) }} as recorded
    on marts.mart = recorded.mart
