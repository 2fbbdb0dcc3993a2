{% macro declare_components() %}
    {{ return({
        'name': 'components',
        'description': 'Components of change: the year before, plus births, less deaths, plus migration.',
        'tables': {
            'census_counts': 'population',
            'census_adjustments': 'first_applied_date population',
            'postcensal_estimates': 'population',
            'control_totals': 'population',
            'census_characteristics': 'sex age',
            'indicators': '',
        },
        'settings': dict(popest.yearly_settings(), residuals=[['added', 'unused'], "'added'"]),
        'indicators': popest.demographic_components() | list,
        'counts': {'population': 'opening'},
        'controllable': ['population'],
        'has_fiscal_years': true,
        'uses': {
            'postcensal_estimates': {'rows': 'scope', 'measures': 'population'},
            'indicators': {'rows': 'scope'},
            'census_adjustments': {'areas': 'any'},
        },
        'templates': {'components': {'study': {}, 'tables': {'census_counts': 'population', 'indicators': '', 'control_totals': 'population'}}},
        'gives': ['checks', 'results', 'result_checks', 'scope', 'ledger'],
    }) }}
{% endmacro %}
