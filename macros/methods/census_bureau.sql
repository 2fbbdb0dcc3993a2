{% macro declare_census_bureau() %}
    {{ return({
        'name': 'census_bureau',
        'description': 'U.S. Census Bureau intercensal method: the postcensal series closed to both censuses.',
        'agency_files': 'closed',
        'tables': {
            'studies': 'closure',
            'census_counts': 'population group_quarters_population housing_units',
            'postcensal_estimates': 'population group_quarters_population housing_units',
            'control_totals': 'population',
            'census_characteristics': 'sex age race origin residence',
            'postcensal_characteristics': 'sex age race origin residence',
        },
        'series': dict.fromkeys(popest.measures(), 'optional'),
        'components': 'if_known',
        'parent_series': 'top',
        'default_closure': 'das_gupta',
        'extension_months': 12,
        'cells': 'own_series',
        'cells_go_beyond_age_and_sex': true,
        'gives': ['results', 'cell_checks', 'leaf_cells', 'top_cells', 'type_totals'],
    }) }}
{% endmacro %}
