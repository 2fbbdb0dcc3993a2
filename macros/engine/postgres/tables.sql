{#
    The materialization of every table on Postgres. dbt's own drops whatever reads the old table. So a mart, or any table that a
    view reads, is filled anew in place, in one transaction: its views and grants stay, and a reader never finds it empty.
#}
{% macro build_postgres_table() %}
    {% set table, existing = this.incorporate(type='table'), load_cached_relation(this) %}
    {% set fresh = make_intermediate_relation(table) %}
    {{ run_hooks(pre_hooks, inside_transaction=false) }}{{ run_hooks(pre_hooks) }}
    {% if config.get('contract').enforced %}{% do get_assert_columns_equivalent(compiled_code) %}{% endif %}
    {% call statement('main') %}
        {{ popest.planner_settings() }}
        create table {{ fresh }} as (
            {{ get_select_subquery(compiled_code) if config.get('contract').enforced else compiled_code }}
        )
    {% endcall %}
    {% set columns = popest.postgres_columns(fresh) %}
    {% set old = popest.postgres_columns(existing) if existing and existing.is_table else [] %}
    {% set is_kept = old and old == columns[:old | length] and (popest.is_mart(model) or popest.is_read_by_a_view(existing)) %}
    {% set collation = 'collate "default"' if popest.is_mart(model) else 'collate "C"' %}
    {% call statement('replace') %}
        {% for name, type in columns if type == 'text' and not is_kept %}
        {{ 'alter table ' ~ fresh if loop.first }}
        alter column {{ name }} type text {{ collation }}{{ ';' if loop.last else ',' }}
        {% endfor %}
        {% if is_kept %}
        {% for name, type in columns[old | length:] %}alter table {{ table }} add column {{ name }} {{ type }} {{ collation if type == 'text' }};{% endfor %}
        {% for index in popest.configured_indexes(table) %}drop index {{ index }};{% endfor %}
        delete from {{ this }};
        insert into {{ this }} select * from {{ fresh }};
        drop table {{ fresh }};
        {% else %}
        {% if existing %}drop {{ existing.type | replace('_', ' ') }} {{ existing }};{% endif %}
        alter table {{ fresh }} rename to {{ adapter.quote(this.identifier) }};
        {% endif %}
        {{ popest.comment_on('table') }};
        analyze {{ table }}
    {% endcall %}
    {% do create_indexes(table) %}
    {{ return(popest.finish_on_postgres(table)) }}
{% endmacro %}

{# For a mart that is a view. Replacing it in place keeps the views that read it. #}
{% macro build_postgres_view() %}
    {% set existing = load_cached_relation(this) %}
    {{ run_hooks(pre_hooks, inside_transaction=false) }}{{ run_hooks(pre_hooks) }}
    {% if config.get('contract').enforced %}{% do get_assert_columns_equivalent(compiled_code) %}{% endif %}
    {% call statement('main') %}
        {% if existing and existing.is_table %}drop table {{ existing }};{% endif %}
        create or replace view {{ this }} as (
            {{ compiled_code }}
        );
        {{ popest.comment_on('view') }}
    {% endcall %}
    {{ return(popest.finish_on_postgres(this.incorporate(type='view'))) }}
{% endmacro %}

{% macro finish_on_postgres(relation) %}
    {% set hooks = popest.users_hooks(post_hooks) %}
    {% do run_hooks(hooks) %}
    {% do apply_grants(relation, config.get('grants'), should_revoke=true) %}
    {% if popest.work_prefix() in compiled_code %}{% do popest.drop_work_tables() %}{% endif %}
    {% do adapter.commit() %}
    {% do run_hooks(hooks, inside_transaction=false) %}
    {{ return({'relations': [relation]}) }}
{% endmacro %}

{#
    For one transaction. A CTE has no statistics, so the planner takes it for a few rows and would loop over it for each row of
    another. Ruling that out inflates its costs, at which it would compile every query to machine code.
#}
{% macro planner_settings() %}
    {{ return('set local enable_nestloop = off; set local jit = off;') }}
{% endmacro %}

{# A role that may not make temporary tables keeps its work beside the model. #}
{% macro postgres__work_table(name, query) %}
    {% if not popest.is_querying() %}{{ return(name) }}{% endif %}
    {% set is_temporary = popest.scalar("select has_database_privilege(current_database(), 'temporary')") %}
    {% set relation = ('pg_temp' if is_temporary else adapter.quote(this.schema)) ~ '.' ~ name %}
    {#- Each is committed, since a transaction has room for only so many locks, and raking may take a thousand rounds. #}
    {% do run_query(popest.planner_settings() ~ ' drop table if exists ' ~ relation ~ '; create ' ~ ('' if is_temporary else 'unlogged ')
        ~ 'table ' ~ relation ~ ' as ' ~ query ~ '\n; analyze ' ~ relation ~ '; commit') %}
    {{ return(relation) }}
{% endmacro %}

{# A name has room for 63 characters. #}
{% macro postgres__work_prefix(checksum) %}{{ return('popest__work_' ~ checksum ~ '_') }}{% endmacro %}

{% macro postgres__drop_work_tables() %}
    {% if popest.is_building() %}
        {% for row in run_query('select tablename from pg_tables where schemaname = ' ~ popest.literal(this.schema)
            ~ " and starts_with(tablename, '" ~ popest.work_prefix() ~ "')") %}
            {% do run_query('drop table ' ~ this.replace_path(identifier=row[0])) %}
        {% endfor %}
    {% endif %}
    {{ return('') }}
{% endmacro %}
