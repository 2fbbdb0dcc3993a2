{% macro declare_arizona_oeo() %}
    {{ return({
        'name': 'arizona_oeo',
        'description': 'Arizona Office of Economic Opportunity: housing units averaged with a composite of indicators.',
        'tables': {
            'studies': 'built_share scholarship_share housing_weight',
            'census_counts': 'population group_quarters_population housing_units',
            'census_adjustments': 'first_applied_date household_population group_quarters_population housing_units',
            'postcensal_estimates': 'population group_quarters_population',
            'census_characteristics': 'age',
            'postcensal_characteristics': 'age',
            'housing_changes': 'period_start structure',
            'annexations': 'housing_units household_population',
            'facility_counts': 'population',
            'indicators': '',
            'area_overrides': '',
        },
        'settings': dict(
            popest.housing_settings(source='all'), scholarship_share=['share', '0.4'], housing_weight=['share', '0.5'],
            series_from=['date', 'null'], estimate_day=['text', 'null'], max_persons_per_unit=['amount', '6'],
            special_censuses=[['rebases', 'unused'], "'rebases'"], missing_indicator=popest.missing_indicator_setting(),
            facility_gaps=popest.facility_gaps_setting()),
        'indicators': [
            'births', 'deaths_to_births', 'school_enrollment', 'scholarship_students', 'driver_licenses',
            'medicare_enrollment',
        ],
        'counts': {'household_population': 'opening', 'group_quarters_population': 'opening', 'housing_units': 'opening'},
        'controllable': ['population', 'household_population', 'group_quarters_population', 'housing_units'],
        'has_fiscal_years': true,
        'uses_incorporations': true,
        'assumes_households': true,
        'uses': {
            'postcensal_estimates': {'rows': 'scope', 'measures': 'population household_population'},
            'census_characteristics': {'rows': 'scope'},
            'postcensal_characteristics': {'rows': 'scope'},
            'indicators': {'rows': 'scope'},
            'census_adjustments': {'areas': 'any'},
            'facility_counts': {'kinds': 'group_quarters'},
        },
        'templates': {
            'housing_unit': {
                'study': {'housing_weight': '1'},
                'tables': {
                    'census_counts': 'population group_quarters_population housing_units',
                    'housing_changes': 'period_start structure',
                    'control_totals': 'population',
                },
            },
        },
        'needs_cells': true,
        'gives': ['checks', 'results', 'result_checks', 'scope', 'ledger'],
    }) }}
{% endmacro %}
