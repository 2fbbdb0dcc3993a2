{# Spark's spellings of what ../dialect.sql describes. #}

{% macro spark__days_between(from_date, to_date) -%}
    datediff({{ to_date }}, {{ from_date }})
{%- endmacro %}

{% macro spark__add_months(day, months) -%}
    add_months({{ day }}, cast({{ months }} as int))
{%- endmacro %}

{% macro spark__matches(text, pattern) -%}
    regexp_like({{ text }}, '{{ pattern }}')
{%- endmacro %}

{% macro spark__replace_all(text, pattern, replacement) -%}
    regexp_replace({{ text }}, '{{ pattern }}', '{{ replacement }}')
{%- endmacro %}

{% macro spark__pieces(text, delimiter) -%}
    explode(split({{ text }}, {{ delimiter }}))
{%- endmacro %}

{% macro spark__sorted_list(text, separator) -%}
    array_join(array_sort(collect_list({{ text }})), '{{ separator }}')
{%- endmacro %}

{% macro spark__two_places(value) -%}
    format_number({{ value }}, 2)
{%- endmacro %}

{# Ranks within buckets, never in one partition. #}
{% macro spark__number_of(columns) -%}
    {%- set bucket = 'pmod(xxhash64(' ~ columns ~ '), 4096)' -%}
    (cast(dense_rank() over (partition by {{ bucket }} order by {{ columns }}) as bigint) * 4096 + {{ bucket }})
{%- endmacro %}

{% macro spark__key_type() %}{{ return('bigint') }}{% endmacro %}

{% macro spark__checksum_of(columns) -%}
    xxhash64(to_json(struct({{ columns }})))
{%- endmacro %}

{# dbt-spark's session method loads an empty cell of a seed as the text None. #}
{% macro spark__input_cell(column, type) %}
    {{ return('nullif(' ~ column ~ ", 'None')" if popest.reads_example() else column) }}
{% endmacro %}
