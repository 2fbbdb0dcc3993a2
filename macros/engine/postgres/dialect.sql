{#
    Postgres's spellings of what ../dialect.sql describes. Text is read and stored under the collation "C", which orders it
    by its bytes, as DuckDB does. Ties in rounding are broken by ids, so the database's own collation would move people.
#}

{% macro postgres__type_of(name) %}
    {{ return({'string': 'text', 'double': 'double precision', 'tinyint': 'smallint'}.get(name, name)) }}
{% endmacro %}

{# Before version 16 a cast cannot be tried, so each pattern admits only what will cast. #}
{% macro postgres__try_cast(text, type) -%}
    {%- set month_day = '(?:0?[13578]|1[02])-31|(?:0?[13-9]|1[0-2])-(?:29|30)|(?:0?[1-9]|1[0-2])-(?:0?[1-9]|1[0-9]|2[0-8])' -%}
    {%- set by_four = '(?:0[48]|[2468][048]|[13579][26])' -%}
    {%- set pattern = {
        'int': '[+-]?[0-9]{1,9}',
        'double': '(?![+-]?[0-9]{200}|[^.]*[.]0{200})[+-]?(?:[0-9]+[.]?[0-9]*|[.][0-9]+)(?:[eE][+-]?[0-9]{1,2})?',
        'date': '(?!0000)[0-9]{4}-(?:' ~ month_day ~ ')|(?:[0-9]{2}' ~ by_four ~ '|' ~ by_four ~ '00)-0?2-29',
    }[type] -%}
    cast(substring({{ text }}, '^(?:{{ pattern }})$') as {{ popest.type_of(type) }})
{%- endmacro %}

{# Postgres cannot hash a join on `is not distinct from`. Arrays can be hashed, and their nulls are equal. #}
{% macro postgres__same_value(left, right) -%}
    (array[cast({{ left }} as text)] = array[cast({{ right }} as text)])
{%- endmacro %}

{% macro postgres__add_months(day, months) -%}
    cast({{ day }} + make_interval(0, cast({{ months }} as int)) as date)
{%- endmacro %}

{# DuckDB trims each of Unicode's spaces, such as the one that does not break. #}
{% macro postgres__trimmed(text) -%}
    btrim({{ text }}, E' \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000')
{%- endmacro %}

{% macro postgres__lowered(text) -%}
    (lower(({{ text }}) collate "und-x-icu") collate "C")
{%- endmacro %}

{% macro postgres__matches(text, pattern) -%}
    (({{ text }}) ~ '{{ pattern }}')
{%- endmacro %}

{% macro postgres__extracted(text, pattern, group) -%}
    coalesce((regexp_match({{ text }}, '{{ pattern }}'))[{{ group }}], left({{ text }}, 0))
{%- endmacro %}

{% macro postgres__pieces(text, delimiter) -%}
    unnest(string_to_array({{ text }}, {{ delimiter }}))
{%- endmacro %}

{% macro postgres__numbers_below(limit) %}{{ return('generate_series(0, ' ~ limit ~ ' - 1)') }}{% endmacro %}

{% macro postgres__sorted_list(text, separator) -%}
    string_agg({{ text }}, '{{ separator }}' order by ({{ text }}) collate "C")
{%- endmacro %}

{% macro postgres__value_by(pick, value, key) -%}
    {%- set way = 'asc' if pick == 'min' else 'desc' -%}
    (array_agg({{ value }} order by {{ key }} {{ way }}, {{ value }} {{ way }}) filter (where ({{ key }}) is not null and {{ value }} is not null))[1]
{%- endmacro %}

{% macro postgres__bits_set(number) -%}
    bit_count(cast({{ number }} as bit(64)))
{%- endmacro %}

{% macro postgres__shown(value) -%}
    (cast({{ value }} as text) || case when pg_typeof({{ value }}) = pg_typeof(pi()) and cast({{ value }} as text) ~ '^-?[0-9]+$' then '.0' else '' end)
{%- endmacro %}

{% macro postgres__rounded_to(value, places) -%}
    cast(round(cast({{ value }} as numeric), {{ places }}) as double precision)
{%- endmacro %}

{% macro postgres__two_places(value) -%}
    to_char({{ value }}, 'FM999,999,999,999,999,999,990.00')
{%- endmacro %}

{% macro postgres__checksum_of(columns) -%}
    hashtextextended(cast(row({{ columns }}) as text), 0)
{%- endmacro %}

{% macro postgres__input_cell(column, type) %}
    {{ return('cast(' ~ column ~ ' as text) collate "C"' if type == 'string' else column) }}
{% endmacro %}

{# What is no number or date is read as text. #}
{% macro postgres__column_types(relation) %}
    {% set types, known = {}, {'INTEGER': 'int', 'LONGINTEGER': 'bigint', 'FLOAT': 'double', 'DECIMAL': 'decimal', 'DATE': 'date'} %}
    {% for column in adapter.get_column_schema_from_query('select * from ' ~ relation ~ ' limit 0') %}
        {% do types.update({column.name: known.get(column.dtype, 'string')}) %}
    {% endfor %}
    {{ return(types) }}
{% endmacro %}
