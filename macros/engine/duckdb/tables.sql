{#
    The materialization of internal models: a table whose comment says when its run began. The gate compares those
    stamps. On DuckDB one statement replaces the table, which is quicker than dbt's build-and-rename, so
    `popest build` uses it for the marts too. They keep their contracts, and have descriptions in place of a stamp.
#}
{% macro build_duckdb_table(first='') %}
    {% set has_contract = config.get('contract').enforced %}
    {% set sql %}
        {{ first }}
        create or replace table {{ this }} as (
            {{ get_select_subquery(compiled_code) if has_contract else compiled_code }}
        );
        {{ popest.comment_on('table') }};
        {% for index in config.get('indexes') or [] %}{{ get_create_index_sql(this, index) }}{% endfor %}
    {% endset %}
    {{ return(popest.replace_with('table', sql)) }}
{% endmacro %}

{# For an internal model that costs more to store than to work out where it is read. A view can have no index. #}
{% macro build_duckdb_view() %}
    {% if config.get('indexes') %}{{ return(popest.build_duckdb_table()) }}{% endif %}
    {{ return(popest.replace_with('view', 'create or replace view ' ~ this ~ ' as (' ~ compiled_code ~ '); ' ~ popest.mark(this, 'view'))) }}
{% endmacro %}

{#
    Runs the hooks, the contract and `sql`, which replaces the model with a table or view, in one transaction. Without
    hooks that is one query, since dbt spends as long on logging a begin or a commit as DuckDB does on a small model.
#}
{% macro replace_with(kind, sql) %}
    {% set post_hooks = popest.users_hooks(context.post_hooks) %}
    {% set existing, is_alone = load_cached_relation(this), not pre_hooks and not post_hooks %}
    {% if pre_hooks %}{{ run_hooks(pre_hooks, inside_transaction=false) }}{{ run_hooks(pre_hooks) }}{% endif %}
    {% if config.get('contract').enforced %}{% do get_assert_columns_equivalent(compiled_code) %}{% endif %}
    {% call statement('main', auto_begin=not is_alone) %}
        {{ 'begin;' if is_alone }}
        {% if existing is not none and existing.type != kind %}drop {{ existing.type }} {{ this }};{{ adapter.cache_dropped(existing) }}{% endif %}
        {{ sql }}
        {{ '; commit' if is_alone }}
    {% endcall %}
    {% if post_hooks %}{{ run_hooks(post_hooks) }}{% endif %}
    {% if not is_alone %}{% do adapter.commit() %}{% endif %}
    {% if post_hooks %}{{ run_hooks(post_hooks, inside_transaction=false) }}{% endif %}
    {{ return({'relations': [this.incorporate(type=kind)]}) }}
{% endmacro %}
