{#
    A keyed view is a model with so many rows that each column is dear to store. It wraps a few narrow queries in stored_part,
    and joins them. On DuckDB those are tables, in a schema beside the model's, and the model is a view of them. Each build makes
    its own tables, so a reader never meets parts of two. A view can have no index, so with `indexes` the model is a table.
#}
{% macro stored_part(name) %}
    {% set is_view = execute and model.config.materialized == 'popest_keyed_view' and not config.get('indexes') %}
    {% if not (is_view and target.type == 'duckdb' and popest.is_building()) %}{{ return(caller()) }}{% endif %}
    {% set part = this.replace_path(schema=this.schema ~ '_parts', identifier=this.identifier ~ '__' ~ name ~ '_' ~ popest.build_tag()) %}
    {% do run_query('begin; create schema if not exists ' ~ part.include(identifier=false) ~ '; create table ' ~ part ~ ' as '
        ~ caller() ~ '\n; ' ~ popest.mark(part, 'table') ~ '; commit') %}
    {{ return('select * from ' ~ part) }}
{% endmacro %}

{# One transaction turns the view to this build's parts, and drops those of any other. #}
{% macro build_keyed_view() %}
    {% set store = this.replace_path(schema=this.schema ~ '_parts') %}
    {% set earlier = run_query('select name from (' ~ popest.relations_in(popest.literal(this.database), [store.schema])
        ~ ") as parts where is_marked and starts_with(name, '" ~ this.identifier ~ "__') and not ends_with(name, '" ~ popest.build_tag() ~ "')") %}
    {% set clear %}{% for row in earlier %}drop table {{ store.replace_path(identifier=row[0]) }};{% endfor %}{% endset %}
    {% if config.get('indexes') %}{{ return(popest.build_duckdb_table(first=clear)) }}{% endif %}
    {{ return(popest.replace_with('view', clear ~ 'create or replace view ' ~ this ~ ' as (' ~ compiled_code ~ '); ' ~ popest.comment_on('view'))) }}
{% endmacro %}
