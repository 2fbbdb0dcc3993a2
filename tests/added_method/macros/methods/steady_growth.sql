{# An invented method, which test_methods.py adds to a copy of the project. #}
{% macro declare_steady_growth() %}
    {{ return({
        'name': 'steady_growth',
        'description': 'The census count, grown at one rate a year.',
        'tables': {'studies': 'yearly_growth', 'census_counts': 'population', 'control_totals': 'population'},
        'settings': {'yearly_growth': ['share', '0.1']},
        'counts': {'population': 'opening'},
        'controllable': ['population'],
    }) }}
{% endmacro %}
