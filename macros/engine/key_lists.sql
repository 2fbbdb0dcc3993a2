{# `a.x, a.y, ` for a select or group-by list; nothing for no columns. #}
{% macro listed(columns, alias=none) -%}
    {% for column in columns %}{{ alias ~ '.' if alias }}{{ column }}, {% endfor %}
{%- endmacro %}

{# A join condition on columns of the same name. With `nullable`, two nulls are equal. #}
{% macro same(columns, left, right, nullable=false) -%}
    {% for column in columns -%}
        {%- set ours, theirs = left ~ '.' ~ column, right ~ '.' ~ column -%}
        {{ ' and ' if not loop.first }}{{ popest.same_value(ours, theirs) if nullable else '(' ~ ours ~ ' = ' ~ theirs ~ ')' }}
    {%- else -%}
        true
    {%- endfor %}
{%- endmacro %}

{% macro partitioned_by(columns) -%}
    {{ 'partition by ' ~ columns | join(', ') if columns }}
{%- endmacro %}
