{# Scratch tables for the macros that iterate. They are made only while dbt runs a model, never while it parses or compiles. #}

{% macro is_building() %}
    {{ return(execute and flags.WHICH in ('build', 'run', 'retry', 'run-operation')) }}
{% endmacro %}

{# Whether the compiled SQL is about to be run, which it also is for a preview or a unit test. #}
{% macro is_querying() %}
    {{ return(popest.is_building() or execute and flags.WHICH in ('show', 'test')) }}
{% endmacro %}

{# Part of the name of each table that a build makes for itself, so that no other build can read it. #}
{% macro build_tag() %}{{ return(invocation_id[:8]) }}{% endmacro %}

{# How the names of the current model's work tables begin. The checksum keeps them apart from anyone's own tables. #}
{% macro work_prefix() %}
    {{ return(adapter.dispatch('work_prefix', 'popest')(local_md5('popest ' ~ this.identifier)[:8])) }}
{% endmacro %}

{% macro default__work_prefix(checksum) %}{{ return(this.identifier ~ '__work_' ~ checksum ~ '_') }}{% endmacro %}

{# Stores a query under a name private to the current model and build, and returns that name. #}
{% macro work_table(name, query) %}
    {% if popest.is_building() and model.config is defined and model.config.materialized in ('view', 'ephemeral', 'materialized_view') %}
        {% do exceptions.raise_compiler_error(model.name ~ " calls popest's rake, round_two_way or control_two_way, whose work tables "
            ~ 'are gone once it is built, so it cannot be materialized as ' ~ model.config.materialized
            ~ ". Add {{ config(materialized='table') }} to it.") %}
    {% endif %}
    {{ return(adapter.dispatch('work_table', 'popest')(popest.work_prefix() ~ popest.build_tag() ~ '_' ~ name, query)) }}
{% endmacro %}

{% macro default__work_table(name, query) %}
    {% if popest.is_querying() %}
        {% do run_query('create or replace temporary table ' ~ name ~ ' as ' ~ query) %}
    {% endif %}
    {{ return(name) }}
{% endmacro %}

{# popest's materializations drop a model's work tables. Another project's model is given a hook for that, as it is parsed. #}
{% macro drop_work_tables_afterwards() %}
    {% if not execute and model.resource_type == 'model' and model.package_name != 'popest' %}
        {% do config(post_hook='{{ popest.drop_work_tables() }}') %}
    {% endif %}
{% endmacro %}

{# Also those that a failed build of the model left. #}
{% macro drop_work_tables() %}
    {{ return(adapter.dispatch('drop_work_tables', 'popest')()) }}
{% endmacro %}

{# Temporary tables end with the model's connection. #}
{% macro default__drop_work_tables() %}{{ return('') }}{% endmacro %}

{# The first value that a query returns; 0 when it is null or nothing is being run. #}
{% macro scalar(query) %}
    {{ return((run_query(query)[0][0] or 0) if popest.is_querying() else 0) }}
{% endmacro %}
