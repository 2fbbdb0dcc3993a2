{#
    A relation as a view in the same schema should name it. In a file called marts.duckdb, DuckDB cannot tell whether
    `marts` is the database or the schema, so there the view is made from within the schema and names neither.
#}
{% macro beside(relation) %}
    {% if project_name == 'popest' and target.name == 'attached' and popest.is_building() %}
        {% do run_query('use ' ~ relation.include(identifier=false)) %}
        {{ return(relation.include(database=false, schema=false)) }}
    {% endif %}
    {{ return(relation) }}
{% endmacro %}
