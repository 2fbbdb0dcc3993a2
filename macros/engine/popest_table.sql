{#
    The materialization of internal models: a table whose comment says when its run began. The gate compares those
    stamps. On DuckDB one statement replaces the table, which is quicker than dbt's build-and-rename, so
    `popest build` uses it for the marts too. They keep their contracts, and have descriptions in place of a stamp.
#}
{% macro build_duckdb_table() %}
    {% set existing = load_cached_relation(this) %}
    {% if existing is not none and not existing.is_table %}{% do adapter.drop_relation(existing) %}{% endif %}
    {% if pre_hooks %}{{ run_hooks(pre_hooks, inside_transaction=false) }}{{ run_hooks(pre_hooks) }}{% endif %}
    {% set has_contract = config.get('contract').enforced %}
    {% if has_contract %}{% do get_assert_columns_equivalent(compiled_code) %}{% endif %}
    {% call statement('main') %}
        create or replace table {{ this }} as (
            {{ get_select_subquery(compiled_code) if has_contract else compiled_code }}
        );
        {{ popest.describe_mart('table') if has_contract else popest.stamp() }}
    {% endcall %}
    {% if post_hooks %}{{ run_hooks(post_hooks) }}{% endif %}
    {% do adapter.commit() %}
    {% if post_hooks %}{{ run_hooks(post_hooks, inside_transaction=false) }}{% endif %}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmacro %}

{# For an internal model that costs more to store than to work out where it is read. Spark stores it all the same. #}
{% macro build_duckdb_view() %}
    {% set existing = load_cached_relation(this) %}
    {% if existing is not none and not existing.is_view %}{% do adapter.drop_relation(existing) %}{% endif %}
    {% if pre_hooks %}{{ run_hooks(pre_hooks, inside_transaction=false) }}{{ run_hooks(pre_hooks) }}{% endif %}
    {% call statement('main') %}create or replace view {{ this }} as ({{ compiled_code }}){% endcall %}
    {% if post_hooks %}{{ run_hooks(post_hooks) }}{% endif %}
    {% do adapter.commit() %}
    {% if post_hooks %}{{ run_hooks(post_hooks, inside_transaction=false) }}{% endif %}
    {{ return({'relations': [this.incorporate(type='view')]}) }}
{% endmacro %}

{% macro describe_mart(kind) %}
    comment on {{ kind }} {{ this }} is '{{ model.description | replace("'", "''") }}';
    {% for column in model.columns.values() %}
    comment on column {{ this }}.{{ column.name }} is '{{ column.description | replace("'", "''") }}';
    {% endfor %}
{% endmacro %}

{% macro build_spark_table() %}
    {% set built = dbt.materialization_table_spark() %}
    {% do run_query(popest.stamp()) %}
    {{ return(built) }}
{% endmacro %}
