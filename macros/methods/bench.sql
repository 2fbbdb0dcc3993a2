{% macro declare_bench() %}
    {{ return({
        'name': 'bench',
        'description': 'An existing series scaled in proportion to control totals.',
        'agency_files': 'carried',
        'tables': {'postcensal_estimates': 'population', 'control_totals': 'population', 'postcensal_characteristics': 'sex age race origin'},
        'settings': {'cells': [['unused', 'carried'], "'unused'"], 'series_kind': [['postcensal', 'other'], "'other'"]},
        'cells': 'carried',
        'cells_go_beyond_age_and_sex': true,
        'uses': {'postcensal_characteristics': {'areas': 'leaves'}},
        'series': dict.fromkeys(popest.measures(), 'optional'),
        'components': 'if_known',
        'uses_censuses': false,
        'gives': ['checks', 'results', 'unscaled_cells'],
    }) }}
{% endmacro %}
