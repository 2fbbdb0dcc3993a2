{# Marks the model as popest's, with the time at which its run began. #}
{% macro stamp(kind='table') -%}
    {{ popest.mark(this, kind, run_started_at.strftime('Built %Y-%m-%d %H:%M:%S.%f UTC')) }}
{%- endmacro %}

{% macro stamp_pattern() %}{{ return('Built [0-9-]{10} [0-9:.]{15} UTC') }}{% endmacro %}

{# The comment of each table and view in the database and schemas of `nodes`, by schema.table. #}
{% macro table_comments(nodes) %}
    {{ return(adapter.dispatch('table_comments', 'popest')(nodes)) }}
{% endmacro %}

{% macro default__table_comments(nodes) %}
    {% set comments = {} %}
    {% for row in run_query("select database_name, schema_name || '.' || table_name, comment from duckdb_tables() "
        ~ "union all select database_name, schema_name || '.' || view_name, comment from duckdb_views() where not internal") %}
        {% do comments.update({row[1] | lower: row[2] or ''} if row[0] == nodes[0].database else {}) %}
    {% endfor %}
    {{ return(comments) }}
{% endmacro %}

{% macro spark__table_comments(nodes) %}
    {% set comments = {} %}
    {% for schema in nodes | map(attribute='schema') | unique if adapter.check_schema_exists(none, schema) %}
        {% for row in run_query('show table extended in ' ~ schema ~ " like '*_popest__*'") %}
            {% do comments.update({(schema ~ '.' ~ row[1]) | lower: modules.re.findall('Comment: (.*)', row[3]) | join}) %}
        {% endfor %}
    {% endfor %}
    {{ return(comments) }}
{% endmacro %}
