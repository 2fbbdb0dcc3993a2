{# Every expression that DuckDB and Spark spell differently. #}

{% macro days_between(from_date, to_date) -%}
    {{ return(adapter.dispatch('days_between', 'popest')(from_date, to_date)) }}
{%- endmacro %}
{% macro default__days_between(from_date, to_date) -%}
    (({{ to_date }}) - ({{ from_date }}))
{%- endmacro %}
{% macro spark__days_between(from_date, to_date) -%}
    datediff({{ to_date }}, {{ from_date }})
{%- endmacro %}

{% macro add_months(day, months) -%}
    {{ return(adapter.dispatch('add_months', 'popest')(day, months)) }}
{%- endmacro %}
{% macro default__add_months(day, months) -%}
    cast({{ day }} + to_months(cast({{ months }} as int)) as date)
{%- endmacro %}
{% macro spark__add_months(day, months) -%}
    add_months({{ day }}, cast({{ months }} as int))
{%- endmacro %}

{# Patterns hold no backslash, which the two engines escape differently. #}
{% macro matches(text, pattern) -%}
    {{ return(adapter.dispatch('matches', 'popest')(text, '^(?:' ~ pattern ~ ')$')) }}
{%- endmacro %}
{% macro default__matches(text, pattern) -%}
    regexp_matches({{ text }}, '{{ pattern }}')
{%- endmacro %}
{% macro spark__matches(text, pattern) -%}
    regexp_like({{ text }}, '{{ pattern }}')
{%- endmacro %}

{% macro replace_all(text, pattern, replacement) -%}
    {{ return(adapter.dispatch('replace_all', 'popest')(text, pattern, replacement)) }}
{%- endmacro %}
{% macro default__replace_all(text, pattern, replacement) -%}
    regexp_replace({{ text }}, '{{ pattern }}', '{{ replacement }}', 'g')
{%- endmacro %}
{% macro spark__replace_all(text, pattern, replacement) -%}
    regexp_replace({{ text }}, '{{ pattern }}', '{{ replacement }}')
{%- endmacro %}

{# One row for each piece of a delimited text. #}
{% macro pieces(text, delimiter) -%}
    {{ return(adapter.dispatch('pieces', 'popest')(text, delimiter)) }}
{%- endmacro %}
{% macro default__pieces(text, delimiter) -%}
    unnest(string_split({{ text }}, {{ delimiter }}))
{%- endmacro %}
{% macro spark__pieces(text, delimiter) -%}
    explode(split({{ text }}, {{ delimiter }}))
{%- endmacro %}

{# A group's texts in order. #}
{% macro sorted_list(text, separator=', ') -%}
    {{ return(adapter.dispatch('sorted_list', 'popest')(text, separator)) }}
{%- endmacro %}
{% macro default__sorted_list(text, separator) -%}
    string_agg({{ text }}, '{{ separator }}' order by {{ text }})
{%- endmacro %}
{% macro spark__sorted_list(text, separator) -%}
    array_join(array_sort(collect_list({{ text }})), '{{ separator }}')
{%- endmacro %}

{# A number as 1,234.5, to two places at most. #}
{% macro grouped_number(value) -%}
    {{ popest.replace_all(adapter.dispatch('two_places', 'popest')('cast(' ~ value ~ ' as double)'), '[.]00$|0$', '') }}
{%- endmacro %}
{% macro default__two_places(value) -%}
    format('{:,.2f}', {{ value }})
{%- endmacro %}
{% macro spark__two_places(value) -%}
    format_number({{ value }}, 2)
{%- endmacro %}

{# A number for each distinct value of the columns, in no meaningful order. Spark ranks within buckets, never in one partition. #}
{% macro number_of(columns) -%}
    {{ return(adapter.dispatch('number_of', 'popest')(columns | join(', '))) }}
{%- endmacro %}
{% macro default__number_of(columns) -%}
    cast(dense_rank() over (order by {{ columns }}) as int)
{%- endmacro %}
{% macro spark__number_of(columns) -%}
    {%- set bucket = 'pmod(xxhash64(' ~ columns ~ '), 4096)' -%}
    (cast(dense_rank() over (partition by {{ bucket }} order by {{ columns }}) as bigint) * 4096 + {{ bucket }})
{%- endmacro %}

{# The type of those numbers. #}
{% macro key_type() %}{{ return(adapter.dispatch('key_type', 'popest')()) }}{% endmacro %}
{% macro default__key_type() %}{{ return('int') }}{% endmacro %}
{% macro spark__key_type() %}{{ return('bigint') }}{% endmacro %}

{# A well-mixed 64-bit hash of some columns. #}
{% macro checksum_of(columns) -%}
    {{ return(adapter.dispatch('checksum_of', 'popest')(columns | join(', '))) }}
{%- endmacro %}
{% macro default__checksum_of(columns) -%}
    hash(hash({{ columns }}))
{%- endmacro %}
{% macro spark__checksum_of(columns) -%}
    xxhash64(to_json(struct({{ columns }})))
{%- endmacro %}

{# dbt-spark's session method loads an empty cell of a seed as the text None. #}
{% macro seed_cell(column) -%}
    {{ return(adapter.dispatch('seed_cell', 'popest')(column)) }}
{%- endmacro %}
{% macro default__seed_cell(column) -%}
    {{ column }}
{%- endmacro %}
{% macro spark__seed_cell(column) -%}
    nullif({{ column }}, 'None')
{%- endmacro %}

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

{# The columns of a relation, as {name: type}. #}
{% macro column_types(relation) %}
    {% set types = {} %}
    {% for row in run_query('describe select * from ' ~ relation) %}
        {% do types.update({row[0]: row[1] | lower}) %}
    {% endfor %}
    {{ return(types) }}
{% endmacro %}
