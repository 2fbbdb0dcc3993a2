{{ config(enabled=popest.has_input(), schema='popest_checks') }}

{{ popest.from_methods('checks') }}
union all
{{ popest.from_methods('result_checks') }}
union all
{{ popest.from_methods('cell_checks') }}
{% if popest.is_declared('follows_housing') %}
union all
select * from {{ ref('int_popest__housing_checks') }}
union all
select * from {{ ref('int_popest__housing_result_checks') }}
{% endif %}
