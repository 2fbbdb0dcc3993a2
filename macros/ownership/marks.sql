{#
    popest drops or replaces only what it made. It knows that by a comment that gives the relation's name, so a copy,
    or a table that someone has renamed to keep it, is no longer popest's.
    Python loads this file with plain Jinja, so its macros call only the others that Python loads.
#}
{% macro mark_words() %}{{ return('Made by popest as ') }}{% endmacro %}

{% macro mark(relation, kind, stamp='', name=none) %}
    {% set words = (stamp ~ '. ' if stamp else '') ~ popest.mark_words() ~ (name or relation.identifier) %}
    {{ return('comment on ' ~ kind ~ ' ' ~ relation ~ " is '" ~ words ~ "'") }}
{% endmacro %}

{# Whether a comment ends in the mark of this name. Both are SQL. #}
{% macro is_marked(comment, name) %}
    {% set words = "'" ~ popest.mark_words() ~ "' || " ~ name %}
    {{ return('coalesce(right(' ~ comment ~ ', length(' ~ words ~ ')) = ' ~ words ~ ', false)') }}
{% endmacro %}

{# A query of DuckDB's tables and views in some schemas: schema_name, name, kind, definition, comment and is_marked. `database` is SQL. #}
{% macro relations_in(database, schemas) %}
    {% set query %}
        select schema_name, name, kind, definition, coalesce(comment, '') as comment,
            {{ popest.is_marked('comment', 'name') }} as is_marked
        from (
            select database_name, schema_name, table_name as name, 'table' as kind, '' as definition, comment from duckdb_tables()
            union all
            select database_name, schema_name, view_name, 'view', sql, comment from duckdb_views()
        ) as relations
        where database_name = {{ database }} and lower(schema_name) in ('{{ schemas | map('lower') | map('replace', "'", "''") | join("', '") }}')
    {% endset %}
    {{ return(query) }}
{% endmacro %}

{#
    The same for the schema of a stored folder, with is_popests. The tables of a file's rows are made in many places and at
    any moment, so they carry their mark in their name. Formats 1 and 2 marked nothing, but made a view for each of their 21 tables.
#}
{% macro stored_relations(database, schema) %}
    {% set tables = (popest.input_tables() | list + ['files']) | join('|') %}
    {% set query %}
        with relations as (
            select
                *,
                comment = '' and case kind
                    when 'view' then regexp_full_match(name, '{{ tables }}|shapes') and regexp_matches(definition, 'source_file|_rows|file_[0-9]')
                    else regexp_full_match(name, 'file_[0-9]+|files|shapes|({{ tables }})_rows')
                end as is_like_a_release
            from ({{ popest.relations_in(database, [schema]) }}) as listed
        )

        select
            name, kind,
            is_marked or regexp_full_match(name, 'file_[0-9]+__popest')
            or is_like_a_release and count(case when is_like_a_release and kind = 'view' then 1 end) over () >= 21 as is_popests
        from relations
    {% endset %}
    {{ return(query) }}
{% endmacro %}

{# A query of the studies in a dim_studies that are not the example's: those of another id, or read from files. #}
{% macro studies_beyond_example(dim_studies, example_studies) %}
    {{ return('select study_id from ' ~ dim_studies ~ ' where study_id not in (select study_id from ' ~ example_studies ~ ") "
        ~ "or inputs like '%.%' order by study_id") }}
{% endmacro %}
