{% macro declare_arizona_oeo() %}
    {% set shared = popest.housing_declaration() %}
    {{ return(dict(shared, **{
        'name': 'arizona_oeo',
        'description': 'Arizona Office of Economic Opportunity: housing units averaged with a composite of indicators.',
        'described_as': [['studies.housing_weight = 1', popest.by_census_persons_per_unit()]],
        'tables': dict(
            shared.tables, studies='built_share scholarship_share housing_weight', postcensal_characteristics='age',
            census_characteristics='age', indicators=''),
        'settings': dict(
            shared.settings, scholarship_share=['share', '0.4'], housing_weight=['share', '0.5'],
            missing_indicator=popest.missing_indicator_setting()),
        'indicators': [
            'births', 'deaths_to_births', 'school_enrollment', 'scholarship_students', 'driver_licenses',
            'medicare_enrollment',
        ],
        'uses': dict(shared.uses, **dict.fromkeys(['census_characteristics', 'postcensal_characteristics', 'indicators'], {'rows': 'scope'})),
        'needs_cells': true,
        'gives': ['checks', 'results', 'scope', 'ledger'],
    })) }}
{% endmacro %}
