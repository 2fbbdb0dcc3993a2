{# Orders days by how near they are to `day`. Of two that are equally near, the earlier comes first. #}
{% macro nearness(day, other) -%}
    abs(2 * {{ popest.days_between(day, other) }} + 0.5)
{%- endmacro %}
