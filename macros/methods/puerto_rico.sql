{% macro declare_puerto_rico() %}
    {{ return({
        'name': 'puerto_rico',
        'description': 'U.S. Census Bureau method for Puerto Rico: straight lines controlled by age and sex.',
        'tables': {'census_characteristics': 'sex age', 'postcensal_characteristics': 'sex age'},
        'default_closure': 'das_gupta',
        'extension_months': 12,
        'controls': 'top',
        'uses': {'postcensal_characteristics': {'areas': 'top'}},
        'cells': 'top_series',
        'needs_cells': true,
        'gives': ['results', 'cell_checks', 'cells', 'top_margin'],
    }) }}
{% endmacro %}
