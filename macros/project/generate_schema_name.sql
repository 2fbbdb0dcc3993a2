{#
    dbt asks a package's own macro before the project's, so this one asks the project's, or else whichever dbt dispatches to.
    Where that is dbt's own rule: `marts` in popest's own database, and `<target schema>_popest_marts` in a project that installs popest.
#}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {%- set own = {} if project_name == 'popest' else context.get(project_name) or {} -%}
    {%- set dispatched = dbt.generate_schema_name(custom_schema_name, node) | trim -%}
    {%- set name = modules.re.sub('^popest_(?=(staging|intermediate|checks|marts|example)$)', '', custom_schema_name | trim) -%}
    {%- if 'generate_schema_name' in own -%}
        {{ own.generate_schema_name(custom_schema_name, node) }}
    {%- elif custom_schema_name is none or dispatched != dbt.default__generate_schema_name(custom_schema_name, node) | trim -%}
        {{ dispatched }}
    {%- elif project_name == 'popest' -%}
        {{ name }}
    {%- else -%}
        {{ target.schema }}_popest_{{ name }}
    {%- endif -%}
{%- endmacro %}
