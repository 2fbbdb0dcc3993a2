{#
    The materialization of a model with so many rows that each column is dear to store. The model is a plain query, whose last
    select follows a line `-- A view over: a, b`. Those CTEs are stored as tables, in a schema beside the model's, and
    the last select becomes a view of them. One transaction replaces them all, so a reader never meets parts of two
    builds. Without that line, the whole query is stored as the one part. A view can have no index, so with `indexes` it is a table.
#}
{% macro build_keyed_view() %}
    {% set store = this.incorporate(path={'schema': this.schema ~ '_parts'}) %}
    {% set pieces = modules.re.split('(?m)^-- A view over: (.*)$', compiled_code) %}
    {% if pieces | length == 1 %}{% set pieces = ['with figures as (' ~ compiled_code ~ ')', 'figures', 'select * from figures'] %}{% endif %}
    {% set ctes, names, last_select = pieces[0], pieces[1].strip().split(', '), pieces[2] %}
    {% set earlier = run_query('select name from (' ~ popest.relations_in(popest.literal(this.database), [store.schema])
        ~ ") as parts where is_marked and starts_with(name, '" ~ this.identifier ~ "__')") %}
    {% set clear %}{% for row in earlier %}drop table {{ store.replace_path(identifier=row[0]) }};{% endfor %}{% endset %}
    {% if config.get('indexes') %}{{ return(popest.build_duckdb_table(first=clear)) }}{% endif %}
    {% set sql %}
        {{ clear }}
        create schema if not exists {{ store.include(identifier=false) }};
        {% for name in names %}
        {% set part = store.replace_path(identifier=this.identifier ~ '__' ~ name) %}
        create table {{ part }} as {{ ctes }} select * from {{ name }};
        {{ popest.mark(part, 'table') }};
        {% endfor %}
        create or replace view {{ this }} as with
        {% for name in names %}
            {{ name }} as (select * from {{ store.replace_path(identifier=this.identifier ~ '__' ~ name) }}){{ ',' if not loop.last }}
        {% endfor %}
        {{ last_select }};
        {{ popest.comment_on('view') }}
    {% endset %}
    {{ return(popest.replace_with('view', sql)) }}
{% endmacro %}
