{% macro declare_arizona_sdo() %}
    {{ return({
        'name': 'arizona_sdo',
        'description': "Arizona State Demographer's Office: closed to special and decennial censuses, then benched.",
        'tables': {
            'areas': 'part_of',
            'census_counts': 'kind population',
            'postcensal_estimates': 'population',
            'control_totals': 'population',
        },
        'settings': {'nested_controls': [['kept', 'scaled'], "'kept'"], 'special_censuses': [['steps', 'unused'], "'steps'"]},
        'series': {'population': 'required'},
        'parent_series': 'all',
        'default_closure': 'das_gupta',
    }) }}
{% endmacro %}
