{% for method in popest.methods() %}
select * from {{ ref('int_popest__' ~ method ~ '_results') }}
{{ 'union all' if not loop.last }}
{% endfor %}
