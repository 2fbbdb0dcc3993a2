{#
    The input tables. Staging, the checks, the file readers and the blank templates all follow this one definition.
    A column's type ends in ! if it is required. `key` is what no two rows may share, unless they differ in
    `adds_up`: those are separate events; or agree in `restates`: those are one row. A table with a `part` is staged
    only in a run that reads that part. One with a `period_start` has periods for dates, and its `record_id` is by default
    whatever else its rows say.
    Python loads this file and macros/methods with plain Jinja, so they call only each other, `return` and `context`.
#}
{% macro input_tables() %}
    {% set kept = context if dbt_version < '2' else {} %}
    {% if 'popest_definitions' in kept %}{{ return(kept['popest_definitions']) }}{% endif %}
    {% set study = {'study_id': 'text'} %}
    {% set cell = {'sex': 'sex', 'age': 'age', 'race': 'label', 'origin': 'label', 'residence': 'word'} %}
    {% set measures = popest.measures() %}
    {% set series = {
        'columns': dict(dict(study, area_id='area!', estimate_date='date!'), **dict(dict.fromkeys(measures, 'amount'), boundaries_date='date')),
        'key': ['area_id', 'estimate_date']} %}
    {#- A table that may be the export of population_estimates, which its `method` shows. #}
    {% set exported = dict(series, columns=dict(series.columns, method='text', **popest.stated_columns())) %}
    {% set cell_series = {
        'columns': dict(dict(dict(study, area_id='area!', estimate_date='date!'), **cell), population='amount!', boundaries_date='date'),
        'key': ['area_id', 'estimate_date'] + cell | list, 'part': 'cells'} %}
    {#- A table that may be the export of population_by_characteristic, which its `marks` show together. #}
    {% set exported_cells = dict(cell_series, marks=['build_id', 'is_leaf'],
        columns=dict(cell_series.columns, build_id='text', is_leaf='text', rests_on_census='date')) %}
    {{ return(kept.setdefault('popest_definitions', {
        'areas': {
            'columns': dict(study, area_id='text!', area_name='text', parent_id='area', level='text', geography='word',
                part_of='text', permit_id='text'),
            'key': ['area_id']},
        'studies': {
            'columns': dict(study_id='text!', method='method!', area_id='area!', start_date='date!', end_date='date!',
                closure='closure', previous_study_id='text', ranges_from='text', link_priority='count', **popest.study_settings()),
            'key': []},
        'census_counts': {
            'columns': dict(dict(study, area_id='area!', census_date='date!', kind='count_kind', from_area_id='area'),
                **dict(dict.fromkeys(measures, 'count'), boundaries_date='date')),
            'key': ['area_id', 'census_date', 'kind']},
        'census_adjustments': {
            'columns': dict(dict(study, area_id='area!', census_date='date!', reason='text!', first_applied_date='date'),
                **dict.fromkeys(measures, 'change')),
            'key': ['area_id', 'census_date', 'reason', 'first_applied_date'], 'adds_up': measures},
        'postcensal_estimates': exported,
        'control_totals': dict(series, columns=dict(series.columns, reason='text')),
        'published_estimates': exported,
        'census_characteristics': {
            'columns': dict(dict(dict(study, area_id='area!', census_date='date!'), **cell), population='count!', boundaries_date='date'),
            'key': ['area_id', 'census_date'] + cell | list, 'part': 'cells'},
        'postcensal_characteristics': exported_cells,
        'control_characteristics': cell_series,
        'published_characteristics': exported_cells,
        'housing_changes': {
            'columns': dict(study, area_id='area!', change_date='date!', period_start='date', kind='change_kind!',
                structure='structure', units='amount!', record_id='text'),
            'key': ['area_id', 'change_date', 'period_start', 'kind', 'structure'],
            'adds_up': ['record_id', 'case when period_start is null then units end'], 'part': 'housing'},
        'building_permits': {
            'columns': dict(study, survey_year='count!', state_code='text!', county_code='text!', office_code='text',
                place_code='text', subdivision_code='text', office_name='text!', structure='structure', units='amount!'),
            'key': ['survey_year', 'state_code', 'county_code', 'office_code', 'structure'], 'restates': 'units', 'part': 'housing'},
        'housing_rates': {
            'columns': dict(study, area_id='area!', rate_date='date!', occupancy_rate='share', vacancy_rate='share', persons_per_household='size'),
            'key': ['area_id', 'rate_date'], 'part': 'housing_rates'},
        'annexations': {
            'columns': dict(study, effective_date='date!', from_area_id='area!', to_area_id='area!',
                housing_units='amount', household_population='amount', group_quarters_population='amount'),
            'key': ['effective_date', 'from_area_id', 'to_area_id'],
            'adds_up': ['housing_units', 'household_population', 'group_quarters_population'], 'part': 'annexations'},
        'facility_counts': {
            'columns': dict(study, facility_id='text!', area_id='area!', report_date='date!', kind='facility_kind', population='count'),
            'key': ['facility_id', 'area_id', 'report_date', 'kind'], 'part': 'facility_counts'},
        'indicators': {
            'columns': dict(study, area_id='area!', indicator_date='date!', indicator='word!', sex='sex', age='age', value='signed!', boundaries_date='date'),
            'key': ['area_id', 'indicator_date', 'indicator', 'sex', 'age'], 'part': 'indicators'},
        'area_changes': {
            'columns': dict(study, effective_date='date!', from_area_id='area!', to_area_id='area!', share='share',
                to_area_status='area_status', from_parent_id='area', to_parent_id='area'),
            'key': ['effective_date', 'from_area_id', 'to_area_id']},
        'area_overrides': {
            'columns': dict(study, area_id='area!', setting='override!', reason='text!', until_date='date'),
            'key': ['area_id', 'setting'], 'part': 'area_overrides'},
        'special_area_parts': {
            'columns': dict(study, special_area_id='area!', area_id='area!', population='count!'),
            'key': ['special_area_id', 'area_id'], 'part': 'special_area_parts'},
        'race_estimates': {
            'columns': dict(study, area_id='area!', estimate_date='date!', tabulation='tabulation!', sex='sex', age='age',
                race='label!', origin='label', population='amount!'),
            'key': ['area_id', 'estimate_date', 'tabulation', 'sex', 'age', 'race', 'origin'], 'part': 'race_estimates'},
        'reviewed_warnings': {
            'columns': dict(study, check_name='word!', area_id='area', issue_date='date', issue_file='text',
                issue_value='text', reason='text!'),
            'key': ['check_name', 'area_id', 'issue_date', 'issue_file', 'issue_value']},
    })) }}
{% endmacro %}

{# The columns by which a figure says what it rests on, as the export of population_estimates does. Only their exact names are read. #}
{% macro stated_columns() %}
    {{ return({
        'build_id': 'text', 'boundaries_date': 'date', 'rests_on_census': 'date', 'rests_on_special_census': 'date',
        'rests_on_population': 'amount', 'rests_on_group_quarters': 'amount', 'rests_on_housing_units': 'amount',
        'rests_on_rates': 'signed',
    }) }}
{% endmacro %}

{% macro measures() %}
    {{ return(['population', 'household_population', 'group_quarters_population', 'military_population', 'housing_units',
        'occupied_units']) }}
{% endmacro %}

{% macro characteristics() %}
    {{ return(['sex', 'age', 'race', 'origin', 'residence']) }}
{% endmacro %}

{# The words that each closed type accepts, and the one that a blank stands for. #}
{% macro choices() %}
    {% set methods = popest.methods() %}
    {% set choices = {
        'method': {'words': methods | list},
        'closure': {'words': ['das_gupta', 'linear_ratio', 'additive', 'straight_line']},
        'count_kind': {'words': ['decennial', 'special', 'incorporation'], 'default': 'decennial'},
        'change_kind': {'words': ['completion', 'permit', 'demolition']},
        'structure': {'words': ['single_family', 'two_to_four', 'five_plus', 'mobile_home']},
        'facility_kind': {'words': ['group_quarters', 'military'], 'default': 'group_quarters'},
        'area_status': {'words': ['new', 'existing']},
        'override': {'words': ['hold_group_quarters']},
        'tabulation': {'words': ['alone', 'in_combination', 'bridged']},
    } %}
    {% for method in methods.values() %}
        {% for name, (type, default) in method.settings.items() if type is not string %}
            {% set known = choices.get(name, {'words': []}).words %}
            {% set _ = choices.update({name: {'words': known + type | reject('in', known) | list}}) %}
        {% endfor %}
    {% endfor %}
    {{ return(choices) }}
{% endmacro %}
