{#
    Every expression that the engines spell differently. The default is DuckDB's; the folders beside this file have the others'.
    Patterns hold no backslash, which the engines escape differently.
#}

{# The engine's name for a type that popest calls string, double, tinyint or by its standard name. #}
{% macro type_of(name) %}{{ return(adapter.dispatch('type_of', 'popest')(name)) }}{% endmacro %}
{% macro default__type_of(name) %}{{ return(name) }}{% endmacro %}

{# dbt's own type_float() has only 32 bits on DuckDB and Spark. #}
{% macro type_double() %}{{ return(popest.type_of('double')) }}{% endmacro %}

{% macro as_text(value) %}{{ return('cast(' ~ value ~ ' as ' ~ dbt.type_string() ~ ')') }}{% endmacro %}

{% macro as_double(value) %}{{ return('cast(' ~ value ~ ' as ' ~ popest.type_double() ~ ')') }}{% endmacro %}

{# A text of plain digits as an int or a double, or one such as 2010-4-1 as a date. Null if it is no such thing. #}
{% macro try_cast(text, type) %}{{ return(adapter.dispatch('try_cast', 'popest')(text, type)) }}{% endmacro %}
{% macro default__try_cast(text, type) -%}
    try_cast({{ text }} as {{ type }})
{%- endmacro %}

{# A join condition by which two nulls are equal. #}
{% macro same_value(left, right) %}{{ return(adapter.dispatch('same_value', 'popest')(left, right)) }}{% endmacro %}
{% macro default__same_value(left, right) -%}
    ({{ left }} is not distinct from {{ right }})
{%- endmacro %}

{% macro days_between(from_date, to_date) %}{{ return(adapter.dispatch('days_between', 'popest')(from_date, to_date)) }}{% endmacro %}
{% macro default__days_between(from_date, to_date) -%}
    (({{ to_date }}) - ({{ from_date }}))
{%- endmacro %}

{% macro add_months(day, months) %}{{ return(adapter.dispatch('add_months', 'popest')(day, months)) }}{% endmacro %}
{% macro default__add_months(day, months) -%}
    cast({{ day }} + to_months(cast({{ months }} as int)) as date)
{%- endmacro %}

{% macro trimmed(text) %}{{ return(adapter.dispatch('trimmed', 'popest')(text)) }}{% endmacro %}
{% macro default__trimmed(text) -%}
    trim({{ text }})
{%- endmacro %}

{# A user's text in lower case, in any alphabet. #}
{% macro lowered(text) %}{{ return(adapter.dispatch('lowered', 'popest')(text)) }}{% endmacro %}
{% macro default__lowered(text) -%}
    lower({{ text }})
{%- endmacro %}

{% macro matches(text, pattern) %}{{ return(adapter.dispatch('matches', 'popest')(text, '^(?:' ~ pattern ~ ')$')) }}{% endmacro %}
{% macro default__matches(text, pattern) -%}
    regexp_matches({{ text }}, '{{ pattern }}')
{%- endmacro %}

{# What a group of the pattern matches, or '' if nothing does. #}
{% macro extracted(text, pattern, group=1) %}{{ return(adapter.dispatch('extracted', 'popest')(text, pattern, group)) }}{% endmacro %}
{% macro default__extracted(text, pattern, group) -%}
    regexp_extract({{ text }}, '{{ pattern }}', {{ group }})
{%- endmacro %}

{% macro replace_all(text, pattern, replacement) %}{{ return(adapter.dispatch('replace_all', 'popest')(text, pattern, replacement)) }}{% endmacro %}
{% macro default__replace_all(text, pattern, replacement) -%}
    regexp_replace({{ text }}, '{{ pattern }}', '{{ replacement }}', 'g')
{%- endmacro %}

{# One row for each piece of a delimited text. #}
{% macro pieces(text, delimiter) %}{{ return(adapter.dispatch('pieces', 'popest')(text, delimiter)) }}{% endmacro %}
{% macro default__pieces(text, delimiter) -%}
    unnest(string_split({{ text }}, {{ delimiter }}))
{%- endmacro %}

{# A table of the whole numbers from 0 to below `limit`. #}
{% macro numbers_below(limit) %}{{ return(adapter.dispatch('numbers_below', 'popest')(limit)) }}{% endmacro %}
{% macro default__numbers_below(limit) %}{{ return('range(' ~ limit ~ ')') }}{% endmacro %}

{# A group's texts in order. #}
{% macro sorted_list(text, separator=', ') %}{{ return(adapter.dispatch('sorted_list', 'popest')(text, separator)) }}{% endmacro %}
{% macro default__sorted_list(text, separator) -%}
    string_agg({{ text }}, '{{ separator }}' order by {{ text }})
{%- endmacro %}

{# The value of a group's row with the least, or the greatest, key. Rows without both are left out, and the value breaks a tie. #}
{% macro min_by(value, key) %}{{ return(adapter.dispatch('value_by', 'popest')('min', value, key)) }}{% endmacro %}
{% macro max_by(value, key) %}{{ return(adapter.dispatch('value_by', 'popest')('max', value, key)) }}{% endmacro %}
{% macro default__value_by(pick, value, key) -%}
    {{ pick }}_by({{ value }}, ({{ key }}, {{ value }})) filter (where ({{ key }}) is not null and {{ value }} is not null)
{%- endmacro %}

{% macro bits_set(number) %}{{ return(adapter.dispatch('bits_set', 'popest')(number)) }}{% endmacro %}
{% macro default__bits_set(number) -%}
    bit_count({{ number }})
{%- endmacro %}

{# A value of any type as text, in which a whole double ends in .0 #}
{% macro shown(value) %}{{ return(adapter.dispatch('shown', 'popest')(value)) }}{% endmacro %}
{% macro default__shown(value) %}{{ return(popest.as_text(value)) }}{% endmacro %}

{% macro rounded_text(value, places) %}{{ return(popest.shown(adapter.dispatch('rounded_to', 'popest')(value, places))) }}{% endmacro %}
{% macro default__rounded_to(value, places) -%}
    round({{ value }}, {{ places }})
{%- endmacro %}

{# A number as 1,234.5, to two places at most. #}
{% macro grouped_number(value) -%}
    {{ popest.replace_all(adapter.dispatch('two_places', 'popest')(popest.as_double(value)), '[.]00$|0$', '') }}
{%- endmacro %}
{% macro default__two_places(value) -%}
    format('{:,.2f}', {{ value }})
{%- endmacro %}

{# A number for each distinct value of the columns, in no meaningful order. #}
{% macro number_of(columns) %}{{ return(adapter.dispatch('number_of', 'popest')(columns | join(', '))) }}{% endmacro %}
{% macro default__number_of(columns) -%}
    cast(dense_rank() over (order by {{ columns }}) as int)
{%- endmacro %}

{# The type of those numbers. #}
{% macro key_type() %}{{ return(adapter.dispatch('key_type', 'popest')()) }}{% endmacro %}
{% macro default__key_type() %}{{ return('int') }}{% endmacro %}

{# A well-mixed 64-bit hash of some columns. #}
{% macro checksum_of(columns) %}{{ return(adapter.dispatch('checksum_of', 'popest')(columns | join(', '))) }}{% endmacro %}
{% macro default__checksum_of(columns) -%}
    hash(hash({{ columns }}))
{%- endmacro %}

{# A column of an input, as staging is to read it. #}
{% macro input_cell(column, type) %}{{ return(adapter.dispatch('input_cell', 'popest')(column, type)) }}{% endmacro %}
{% macro default__input_cell(column, type) %}{{ return(column) }}{% endmacro %}

{# The columns of a relation, as {name: type}. #}
{% macro column_types(relation) %}{{ return(adapter.dispatch('column_types', 'popest')(relation)) }}{% endmacro %}
{% macro default__column_types(relation) %}
    {% set types = {} %}
    {% for row in run_query('describe select * from ' ~ relation) %}
        {% do types.update({row[0]: row[1] | lower}) %}
    {% endfor %}
    {{ return(types) }}
{% endmacro %}
