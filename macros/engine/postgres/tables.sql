{#
    The materialization of every table on Postgres. dbt's own drops whatever reads the old table. So a mart, or any table that a
    view reads, is emptied and filled anew in one transaction, and its views and grants stay. It is emptied by a plain truncate,
    which reaches no other table's rows and which a publication allows.
#}
{% macro build_postgres_table() %}
    {% set table, existing = this.incorporate(type='table'), load_cached_relation(this) %}
    {% set fresh = make_intermediate_relation(table) %}
    {{ run_hooks(pre_hooks, inside_transaction=false) }}{{ run_hooks(pre_hooks) }}
    {% if config.get('contract').enforced %}{% do get_assert_columns_equivalent(compiled_code) %}{% endif %}
    {#- After a work table or a hook has committed, dbt begins no transaction. #}
    {% call statement('main') %}
        begin; {{ popest.planner_settings() }}
        create table {{ fresh }} as (
            {{ get_select_subquery(compiled_code) if config.get('contract').enforced else compiled_code }}
        )
    {% endcall %}
    {% set columns = popest.postgres_columns(fresh) %}
    {% set old = popest.postgres_columns(existing) if existing and existing.is_table else [] %}
    {% set is_kept = old and old | reject('in', columns) | list == [] and (popest.is_mart(model) or popest.is_read_by_a_view(existing)) %}
    {% set keys = popest.keys_into(table) if old else [] %}
    {% set collation = 'collate "default"' if popest.is_mart(model) else 'collate "C"' %}
    {% call statement('replace') %}
        {% for key in keys %}{{ key.lift }};{% endfor %}
        {% if is_kept %}
        {% set names = columns | map('first') | join(', ') %}
        {% for addition in popest.additions_to(table) if addition.is_remade %}{{ addition.removal }};{% endfor %}
        truncate only {{ this }};
        {% for name, type in columns | reject('in', old) %}alter table {{ table }} add column {{ name }} {{ type }} {{ collation if type == 'text' }};{% endfor %}
        insert into {{ this }} ({{ names }}) select {{ names }} from {{ fresh }};
        drop table {{ fresh }};
        {% else %}
        {% for name, type in columns if type == 'text' %}
        {{ 'alter table ' ~ fresh if loop.first }}
        alter column {{ name }} type text {{ collation }}{{ ';' if loop.last else ',' }}
        {% endfor %}
        {% if existing %}drop {{ existing.type | replace('_', ' ') }} {{ existing }};{% endif %}
        alter table {{ fresh }} rename to {{ adapter.quote(this.identifier) }};
        {% endif %}
        {{ popest.comment_on('table') }};
        analyze {{ table }}
    {% endcall %}
    {% do create_indexes(table) %}
    {{ return(popest.finish_on_postgres(table, keys)) }}
{% endmacro %}

{# For a mart that is a view. Replacing it in place keeps the views that read it. #}
{% macro build_postgres_view() %}
    {% set existing = load_cached_relation(this) %}
    {{ run_hooks(pre_hooks, inside_transaction=false) }}{{ run_hooks(pre_hooks) }}
    {% if config.get('contract').enforced %}{% do get_assert_columns_equivalent(compiled_code) %}{% endif %}
    {% call statement('main') %}
        {% if existing and existing.is_table %}drop table {{ existing }};{% endif %}
        {% for addition in popest.additions_to(this) if addition.is_remade %}{{ addition.removal }};{% endfor %}
        create or replace view {{ this }} as (
            {{ compiled_code }}
        );
        {{ popest.comment_on('view') }}
    {% endcall %}
    {{ return(popest.finish_on_postgres(this.incorporate(type='view'), keys=[])) }}
{% endmacro %}

{# The foreign `keys` that were lifted are put back last, since a post-hook may make the key that they refer to. #}
{% macro finish_on_postgres(relation, keys) %}
    {% if config.get('grants') %}
        {% do popest.run_each(popest.revocations(relation)) %}
        {% do apply_grants(relation, config.get('grants'), should_revoke=false) %}
    {% endif %}
    {% do popest.run_marked_hooks(relation, inside_transaction=true) %}
    {% do popest.run_each(keys | map(attribute='restore')) %}
    {% do popest.drop_work_tables() %}
    {% do adapter.commit() %}
    {% do popest.run_marked_hooks(relation, inside_transaction=false) %}
    {{ return({'relations': [relation]}) }}
{% endmacro %}

{# A post-hook expects a new table. So what it adds to one is marked, and the next build removes that before the hook runs again. #}
{% macro run_marked_hooks(relation, inside_transaction) %}
    {% set hooks = popest.users_hooks(post_hooks) | selectattr('transaction', 'eq', inside_transaction) | list %}
    {% if hooks %}
        {% set before = popest.additions_to(relation) | map(attribute='id') | list %}
        {% do run_hooks(hooks, inside_transaction=inside_transaction) %}
        {% set marks = popest.additions_to(relation) | rejectattr('id', 'in', before) | map(attribute='mark') | list %}
        {% do popest.run_each(marks + ([] if inside_transaction else ['commit'])) %}
    {% endif %}
{% endmacro %}

{% macro run_each(statements) %}
    {% for statement in statements | select %}{% do run_query(statement) %}{% endfor %}
{% endmacro %}

{#
    For one transaction. A CTE has no statistics, so the planner takes it for a few rows and would loop over it for each row of
    another. Ruling that out inflates its costs, at which it would compile every query to machine code.
#}
{% macro planner_settings() %}
    {{ return('set local enable_nestloop = off; set local jit = off;') }}
{% endmacro %}
