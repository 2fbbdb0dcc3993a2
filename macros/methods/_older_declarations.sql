{# A declaration, with any key or type of format 2 that has since been retired put as it is written now. #}
{% macro in_present_words(method) %}
    {% set retired_types = {
        'housing_source': ['completions', 'all'], 'special_census_use': ['own_year', 'anchors'], 'nested_control_use': ['kept', 'scaled'],
        'cell_use': ['unused', 'carried'], 'series_kind': ['postcensal', 'other'],
    } %}
    {% for name, (type, default) in method.get('settings', {}).items() if type is string and type in retired_types %}
        {% set _ = method['settings'].update({name: [retired_types[type], default]}) %}
    {% endfor %}
    {% set _ = method.update({'nested_controls': 'scaled'} if method.get('scales_nested_controls') else {}) %}
    {% set _ = method.update({'agency_files': 'closed'} if method.get('is_for_agency_files') else {}) %}
    {% set _ = method.update({'agency_files': 'carried'} if method.get('carries_agency_files') else {}) %}
    {{ return(method) }}
{% endmacro %}
