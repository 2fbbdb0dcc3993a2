{% macro declare_bench() %}
    {{ return({
        'name': 'bench',
        'description': 'An existing series scaled in proportion to control totals.',
        'described_as': [['studies.has_controls', 'An existing series.'], ['true', 'An existing series, as it was given.']],
        'agency_files': 'carried',
        'tables': {
            'postcensal_estimates': 'population', 'control_totals': 'population', 'postcensal_characteristics': 'sex age race origin',
            'census_characteristics': 'sex age', 'indicators': '',
        },
        'optional': ['indicators'],
        'indicators': popest.demographic_components() | list,
        'settings': {'cells': [['unused', 'carried'], "'unused'"], 'series_kind': [['postcensal', 'other'], "'other'"], 'ages': popest.ages_setting()},
        'cells': 'carried',
        'cells_go_beyond_age_and_sex': true,
        'uses': {'postcensal_characteristics': {'areas': 'leaves'}, 'census_characteristics': {'rows': 'scope'}, 'indicators': {'rows': 'scope'}},
        'series': dict.fromkeys(popest.measures(), 'optional'),
        'components': 'if_known',
        'uses_censuses': false,
        'gives': ['checks', 'results', 'unscaled_cells', 'scope', 'ledger'],
    }) }}
{% endmacro %}
