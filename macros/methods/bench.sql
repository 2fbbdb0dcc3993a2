{% macro declare_bench() %}
    {{ return({
        'name': 'bench',
        'description': 'An existing series scaled in proportion to control totals.',
        'tables': {'postcensal_estimates': 'population', 'control_totals': 'population'},
        'series': dict.fromkeys(popest.measures(), 'optional'),
        'components': 'if_known',
        'uses_censuses': false,
        'gives': ['checks', 'results'],
    }) }}
{% endmacro %}
