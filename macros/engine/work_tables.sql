{# Scratch tables for the macros that iterate. They run only while dbt builds, never while it parses or compiles. #}

{% macro is_building() %}
    {{ return(execute and flags.WHICH in ('build', 'run', 'retry', 'run-operation')) }}
{% endmacro %}

{# Stores a query under a name private to the current model, and returns that name. #}
{% macro work_table(name, query) %}
    {{ return(adapter.dispatch('work_table', 'popest')(this.identifier ~ '__work_' ~ name, query)) }}
{% endmacro %}

{% macro default__work_table(name, query) %}
    {% if popest.is_building() %}
        {% do run_query('create or replace temporary table ' ~ name ~ ' as ' ~ query) %}
    {% endif %}
    {{ return(name) }}
{% endmacro %}

{# Spark cannot replace a table that the query reads, so callers alternate between two names. #}
{% macro spark__work_table(name, query) %}
    {% set relation = this.schema ~ '.' ~ name %}
    {% if popest.is_building() %}
        {% do run_query('drop table if exists ' ~ relation) %}
        {% do run_query('create table ' ~ relation ~ ' using parquet as ' ~ query) %}
    {% endif %}
    {{ return(relation) }}
{% endmacro %}

{% macro drop_work_tables() %}
    {{ return(adapter.dispatch('drop_work_tables', 'popest')()) }}
{% endmacro %}

{# Temporary tables end with the model's connection. #}
{% macro default__drop_work_tables() %}{{ return('') }}{% endmacro %}

{% macro spark__drop_work_tables() %}
    {% if popest.is_building() %}
        {% for row in run_query('show tables in ' ~ this.schema ~ " like '" ~ this.identifier ~ "__work_*'") %}
            {% do run_query('drop table ' ~ this.schema ~ '.' ~ row[1]) %}
        {% endfor %}
    {% endif %}
    {{ return('') }}
{% endmacro %}

{# The first value that a query returns; 0 when it is null or dbt is not building. #}
{% macro scalar(query) %}
    {{ return((run_query(query)[0][0] or 0) if popest.is_building() else 0) }}
{% endmacro %}

{# Stops the build if the query returns rows, and prints the first of them as `column = value`. #}
{% macro refuse_rows(query, problem, remedy) %}
    {% if popest.is_building() %}
        {% set rows = run_query('select * from (' ~ query ~ ') as refused order by all limit 10') %}
        {% if rows | length > 0 %}
            {% set lines = [] %}
            {% for row in rows %}
                {% set fields = [] %}
                {% for name in rows.column_names if row[name] is not none %}
                    {% do fields.append(name ~ ' = ' ~ row[name]) %}
                {% endfor %}
                {% do lines.append('  ' ~ fields | join(', ')) %}
            {% endfor %}
            {% do exceptions.raise_compiler_error(problem ~ '\n' ~ lines | join('\n') ~ '\n' ~ remedy) %}
        {% endif %}
    {% endif %}
{% endmacro %}
