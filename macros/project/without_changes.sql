{# As ref(), of a model of boundary changes. `popest build` of a folder that has none builds no such model, and reads no rows in its place. #}
{% macro ref_or_empty(name) %}
    {% if popest.reads('moves') %}{{ return(ref(name)) }}{% endif %}
    {% set key = {'study_id': 'string', 'area_id': 'string'} %}
    {% set share = {'to_area_id': 'string', 'share': 'double', 'share_before': 'double'} %}
    {% set columns = {
        'int_popest__area_changes': dict(
            study_id='string', effective_date='date', from_area_id='string', to_area_id='string', from_parent_id='string',
            is_in_force='boolean', retires_area='boolean', source_file='string'),
        'int_popest__later_codes': dict(key, listed_as_id='string'),
        'int_popest__area_moves': dict(key, from_date='date', until_date='date', **share),
        'int_popest__later_moves': dict(key, **share),
        'int_popest__handed_over': dict(
            key, estimate_date='date', from_area_id='string', from_study_id='string', is_lacking='boolean',
            **dict.fromkeys(popest.measures(), 'double')),
    }[name] %}
    {% set query -%}
        (select {% for column, type in columns.items() %}cast(null as {{ type }}) as {{ column }}{{ ', ' if not loop.last }}{% endfor %} where false)
    {%- endset %}
    {{ return(query) }}
{% endmacro %}
