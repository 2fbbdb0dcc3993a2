{# `marts` in popest's own database; `<target schema>_popest_marts` in a project that installs popest. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {%- if custom_schema_name is none -%}
        {{ target.schema }}
    {%- elif project_name == 'popest' -%}
        {{ custom_schema_name | trim }}
    {%- else -%}
        {{ target.schema }}_popest_{{ custom_schema_name | trim }}
    {%- endif -%}
{%- endmacro %}
