{% macro extend_additively(q, p1, q1) -%}
    case when ({{ p1 }}) + ({{ q }}) - ({{ q1 }}) < 0 then 0e0 else ({{ p1 }}) + ({{ q }}) - ({{ q1 }}) end
{%- endmacro %}

{% macro extend_proportionally(q, p1, q1) -%}
    case when ({{ q1 }}) = 0 then cast({{ p1 }} as {{ popest.type_double() }}) else cast({{ p1 }} as {{ popest.type_double() }}) * ({{ q }}) / ({{ q1 }}) end
{%- endmacro %}
