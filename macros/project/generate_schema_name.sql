{#
    dbt asks a package's own macro before the project's, so this one hands over to the project's if there is one.
    Otherwise: `marts` in popest's own database, and `<target schema>_popest_marts` in a project that installs popest.
#}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {%- set own = {} if project_name == 'popest' else context.get(project_name) or {} -%}
    {%- set name = modules.re.sub('^popest_(?=(staging|intermediate|checks|marts|example)$)', '', custom_schema_name | trim) -%}
    {%- if 'generate_schema_name' in own -%}
        {{ own.generate_schema_name(custom_schema_name, node) }}
    {%- elif 'default__generate_schema_name' in own or target.type ~ '__generate_schema_name' in own -%}
        {{ dbt.generate_schema_name(custom_schema_name, node) }}
    {%- elif custom_schema_name is none -%}
        {{ target.schema }}
    {%- elif project_name == 'popest' -%}
        {{ name }}
    {%- else -%}
        {{ target.schema }}_popest_{{ name }}
    {%- endif -%}
{%- endmacro %}
