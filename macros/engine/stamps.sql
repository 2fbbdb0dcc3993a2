{# Marks the model as popest's, with the time at which its run began. #}
{% macro stamp(kind='table') -%}
    {{ popest.mark(this, kind, run_started_at.strftime('Built %Y-%m-%d %H:%M:%S.%f UTC')) }}
{%- endmacro %}

{# An internal model's stamp, or the descriptions of a mart that persist_docs asks for. #}
{% macro comment_on(kind) %}
    {% if not popest.is_mart(model) %}{{ return(popest.stamp(kind)) }}{% endif %}
    {% if config.persist_relation_docs() %}comment on {{ kind }} {{ this }} is {{ popest.literal(model.description) }};{% endif %}
    {% for column in model.columns.values() if config.persist_column_docs() %}
    comment on column {{ this }}.{{ column.name }} is {{ popest.literal(column.description) }};
    {% endfor %}
{% endmacro %}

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
