{% macro declare_housing_unit() %}
    {% set shared = popest.housing_declaration() %}
    {{ return(dict(shared, **{
        'name': 'housing_unit',
        'description': 'Housing unit method: homes times occupancy times persons per household, plus group quarters.',
        'described_as': [['not studies.has_rates', popest.by_census_persons_per_unit()]],
        'tables': dict(
            shared.tables, census_counts='population group_quarters_population housing_units occupied_units',
            housing_rates='vacancy_rate persons_per_household'),
        'housing_weight': 1,
        'uses': dict(shared.uses, housing_rates={'areas': 'main', 'dates': 'from_the_opening'}),
        'templates': {
            'housing_unit': {
                'study': {},
                'tables': {
                    'census_counts': 'population group_quarters_population housing_units occupied_units',
                    'housing_changes': 'period_start structure',
                    'housing_rates': 'vacancy_rate persons_per_household',
                    'control_totals': 'population reason',
                },
            },
        },
        'gives': ['checks', 'results', 'result_checks', 'ledger'],
    })) }}
{% endmacro %}
