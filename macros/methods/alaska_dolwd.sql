{% macro declare_alaska_dolwd() %}
    {{ return({
        'name': 'alaska_dolwd',
        'description': 'Alaska Department of Labor and Workforce Development: census ratio, controlled to the state.',
        'tables': {
            'studies': 'indicator excluded_indicator place_threshold',
            'areas': 'geography',
            'census_counts': 'population group_quarters_population military_population',
            'control_totals': 'population group_quarters_population military_population',
            'facility_counts': 'kind population',
            'indicators': 'sex age',
            'census_characteristics': 'sex age',
            'special_area_parts': '',
            'race_estimates': 'sex age origin',
        },
        'settings': {
            'indicator': ['word', "'pfd_applicants'"],
            'excluded_indicator': [
                'word', "case when coalesce(indicator = 'pfd_applicants', true) then 'pfd_excluded_applicants' end"],
            'place_threshold': ['count', '1000'],
            'missing_indicator': popest.missing_indicator_setting(),
            'facility_gaps': popest.facility_gaps_setting(),
            'ages': popest.ages_setting(),
            'multiracial_race': ['label', "'two_or_more'"],
        },
        'indicators': ['pfd_applicants', 'pfd_excluded_applicants'],
        'counts': {'population': 'opening'},
        'controllable': ['population', 'group_quarters_population', 'military_population'],
        'uses': {
            'control_totals': {'measures': 'population household_population group_quarters_population military_population'},
            'census_characteristics': {'rows': 'scope'},
            'indicators': {'rows': 'scope'},
            'race_estimates': {'rows': 'scope'},
        },
        'expects_top_control': true,
        'has_overlapping_areas': true,
        'military_is_separate': true,
        'cells': 'indicator',
        'needs_cells': true,
        'gives': ['checks', 'results', 'result_checks', 'unscaled_cells', 'cell_warnings', 'race_shares', 'combined_race_shares', 'scope', 'ledger'],
    }) }}
{% endmacro %}
