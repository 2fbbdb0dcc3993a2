{#
    The materialization of internal models: a table whose comment says when its run began. The gate compares those
    stamps. On DuckDB one statement replaces the table, which is quicker than dbt's build-and-rename, so
    `popest build` uses it for the marts too. They keep their contracts, and have descriptions in place of a stamp.
#}
{% materialization popest_table, adapter='duckdb' %}
    {% set existing = load_cached_relation(this) %}
    {% if existing is not none and not existing.is_table %}{% do adapter.drop_relation(existing) %}{% endif %}
    {% if pre_hooks %}{{ run_hooks(pre_hooks, inside_transaction=false) }}{{ run_hooks(pre_hooks) }}{% endif %}
    {% set has_contract = config.get('contract').enforced %}
    {% if has_contract %}{% do get_assert_columns_equivalent(compiled_code) %}{% endif %}
    {% call statement('main') %}
        create or replace table {{ this }} as (
            {{ get_select_subquery(compiled_code) if has_contract else compiled_code }}
        );
        {% if has_contract %}
        comment on table {{ this }} is '{{ model.description | replace("'", "''") }}';
        {% for column in model.columns.values() %}
        comment on column {{ this }}.{{ column.name }} is '{{ column.description | replace("'", "''") }}';
        {% endfor %}
        {% else %}
        {{ popest.stamp() }}
        {% endif %}
    {% endcall %}
    {% if post_hooks %}{{ run_hooks(post_hooks) }}{% endif %}
    {% do adapter.commit() %}
    {% if post_hooks %}{{ run_hooks(post_hooks, inside_transaction=false) }}{% endif %}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmaterialization %}

{% materialization popest_table, default %}
    {% set built = dbt.materialization_table_spark() %}
    {% do run_query(popest.stamp()) %}
    {{ return(built) }}
{% endmaterialization %}

{% macro stamp() -%}
    comment on table {{ this }} is 'Built {{ run_started_at.strftime("%Y-%m-%d %H:%M:%S.%f") }} UTC'
{%- endmacro %}

{# The comment of each table in the database and schemas of `nodes`, by schema.table. #}
{% macro table_comments(nodes) %}
    {{ return(adapter.dispatch('table_comments', 'popest')(nodes)) }}
{% endmacro %}

{% macro default__table_comments(nodes) %}
    {% set comments = {} %}
    {% for row in run_query("select database_name, schema_name || '.' || table_name, comment from duckdb_tables()") %}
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
