{# What popest asks of Postgres's catalog. #}

{% macro postgres__catalog(schemas) %}
    select
        nspname as schema_name, relname as name, case relkind when 'v' then 'view' else 'table' end as kind,
        coalesce(pg_get_viewdef(pg_class.oid), '') as definition, coalesce(obj_description(pg_class.oid, 'pg_class'), '') as comment,
        {{ popest.is_marked("obj_description(pg_class.oid, 'pg_class')", 'relname') }} as is_marked,
        (
            select string_agg(lower(attname), chr(31)) from pg_attribute
            where attrelid = pg_class.oid and attnum > 0 and not attisdropped
        ) as column_names
    from pg_class
    inner join pg_namespace on relnamespace = pg_namespace.oid
    where relkind in ('r', 'p', 'v', 'm', 'f') and lower(nspname) in ({{ popest.literals(schemas | map('lower') | list) }})
{% endmacro %}

{% macro postgres__table_comments(nodes) %}
    {% set comments = {} %}
    {% for row in run_query(popest.catalog(nodes | map(attribute='schema') | unique | list)) %}
        {% do comments.update({(row.schema_name ~ '.' ~ row.name) | lower: row.comment or ''}) %}
    {% endfor %}
    {{ return(comments) }}
{% endmacro %}

{% macro oid_of(relation) -%}
    to_regclass({{ popest.literal(relation.include(database=false) | string) }})
{%- endmacro %}

{# A table's columns in order, each as its quoted name and its type. #}
{% macro postgres_columns(relation) %}
    {{ return(run_query('select quote_ident(attname), format_type(atttypid, atttypmod) from pg_attribute where attrelid = '
        ~ popest.oid_of(relation) ~ ' and attnum > 0 and not attisdropped order by attnum') | map('list') | list) }}
{% endmacro %}

{% macro is_read_by_a_view(relation) %}
    {{ return(popest.scalar("select count(*) from pg_depend where classid = to_regclass('pg_rewrite') and refobjid = " ~ popest.oid_of(relation)) > 0) }}
{% endmacro %}

{% macro refuse_unfit_postgres() %}
    {% set fits = "current_setting('server_encoding') = 'UTF8' and cast(current_setting('server_version_num') as int) >= 140000" %}
    {% if popest.scalar("select count(*) from pg_collation where collname = 'und-x-icu' and " ~ fits) == 0 %}
        {% do exceptions.raise_compiler_error('popest needs Postgres 14 or later, built with ICU, and a database whose encoding is UTF8. '
            ~ 'Build into such a database; its collation does not matter.') %}
    {% endif %}
{% endmacro %}
