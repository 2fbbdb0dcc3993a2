{% macro time_weighted_merge(forward, backward, f) -%}
    {{ popest.interpolate(forward, backward, f) }}
{%- endmacro %}
