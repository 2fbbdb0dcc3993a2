{% macro declare_maricopa_mag() %}
    {{ return({
        'name': 'maricopa_mag',
        'description': 'Maricopa Association of Governments: forward and backward housing unit series, merged.',
        'tables': {
            'studies': 'housing_source',
            'census_counts': 'population housing_units',
            'housing_changes': 'period_start structure',
            'control_totals': 'population',
        },
        'settings': popest.housing_settings(source='completions'),
        'counts': {'population': 'both', 'housing_units': 'both'},
        'controllable': ['population'],
        'default_closure': 'das_gupta',
    }) }}
{% endmacro %}
