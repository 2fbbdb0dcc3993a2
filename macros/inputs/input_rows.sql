{#
    What all input tables have in common, for the models that account for rows: where a row is, what kind of thing
    it gives, and which measures. A table by characteristic has one line for each area and date, with its row_count.
#}
{% macro input_rows(table, definition) %}
    {% set columns, text, day = definition.columns, popest.as_text('null'), 'cast(null as date)' %}
    {% set dates = [] %}
    {% for name, type in columns.items() if type == 'date!' and table != 'studies' %}{% do dates.append(name) %}{% endfor %}
    {% set is_from_mart = popest.is_exported(table) %}
    {% set key = definition.key | reject('in', popest.characteristics() if definition.part == 'cells' else []) | list %}
    {% set shown = {
        'area_id': (['area_id', 'to_area_id'] | select('in', columns) | list + [text]) | first,
        'other_area_id': (['from_area_id', 'special_area_id'] | select('in', key) | list + [text]) | first,
        'row_date': (dates + [day]) | first,
        'other_date': 'first_applied_date' if 'first_applied_date' in key else day,
        'kind': (['kind', 'indicator'] | select('in', key) | list + [text]) | first,
        'facility_id': 'facility_id' if 'facility_id' in key else text,
    } %}
    {% if table == 'building_permits' %}
        {% set year = 'cast(least(greatest(survey_year, 1), 9998) as int)' %}
        {% do shown.update({
            'other_area_id': "concat_ws(chr(31), state_code, county_code, coalesce(office_code, ''))",
            'row_date': 'make_date(' ~ year ~ ', 12, 31)', 'kind': "'permit'"}) %}
    {% endif %}
    select
        '{{ table }}' as table_name,
        source_file,
        source_line,
        source_series,
        case when not {{ is_from_mart }} then study_id end as study_id,
        case when {{ is_from_mart }} then coalesce(study_id, '') end as mart_study_id,
        {{ popest.origin_key(table) if 'occupied_units' in columns or 'boundaries_date' in columns else text }} as origin_key,
        {{ popest.is_result(table) }} as is_result,
        {{ 'lower(method)' if 'method' in columns and table != 'studies' else text }} as mart_method,
        {{ popest.stated(table, 'rests_on_census') }} as stated_census,
        {{ popest.stated(table, 'boundaries_date') }} as stated_boundaries,
        {% for name, value in shown.items() -%}
        {{ value }} as {{ name }},
        {% endfor -%}
        {{ popest.row_key(key) }} as row_key,
        {% for measure in popest.measures() -%}
        {{ measure ~ ' is not null' if 'occupied_units' in columns else 'false' }} as has_{{ measure }},
        {% endfor -%}
    {% if definition.part == 'cells' -%}
        row_count
    from (
        select *, slice_date as {{ dates[0] }} from {{ ref('int_popest__cell_sums') }}
        where source || '_characteristics' = '{{ table }}'
    ) as places
    {%- else -%}
        cast(1 as bigint) as row_count
    from {{ ref('stg_popest__' ~ table) }}
    {%- endif %}
{% endmacro %}

{# The `columns` of a table's key as one text, by which a model says which rows it leaves out. #}
{% macro row_key(columns) -%}
    concat_ws(chr(31), ''{% for name in columns %}, coalesce({{ popest.as_text(name) }}, ''){% endfor %})
{%- endmacro %}
