{% macro declare_washington_ofm() %}
    {{ return({
        'name': 'washington_ofm',
        'description': 'Washington Office of Financial Management: occupied units times interpolated household size.',
        'tables': {
            'census_counts': 'kind from_area_id population group_quarters_population housing_units occupied_units',
            'census_adjustments': 'household_population group_quarters_population housing_units occupied_units',
            'postcensal_estimates': 'group_quarters_population housing_units occupied_units',
        },
        'settings': {'special_censuses': [['own_year', 'anchors', 'unused'], "'own_year'"]},
        'series': {'occupied_units': 'required', 'group_quarters_population': 'required', 'housing_units': 'optional'},
        'counts': {'household_population': 'both'},
        'components': 'always',
        'measures_share_dates': true,
        'default_closure': 'linear_ratio',
        'uses_incorporations': true,
        'uses': {'census_counts': {'rows': 'scope'}},
        'gives': ['checks', 'results', 'scope'],
    }) }}
{% endmacro %}
