{#
    The columns of each output that a method may give, as a model int_popest__<name>_<output>.

    results       a row for each step and figure. Its role is `estimate`; `control`, a total for the areas beneath; `derived_control`, one
                  made from those areas alone; `postcensal`, compared with the closing census; `basis`, the mart's rests_on_rates; or
                  `step`, only recorded. `whole` is for a method that rounds for itself, and `warning` is a finding's sentence
    checks        issues of its inputs, on int_popest__studies, and likewise result_checks and cell_checks. A study with an error drops out
    scope         the table, area, kind and dates of the rows that it reads
    ledger        what each estimate is made of on each date: its base, and the sum so far of each cause
    cells         cells that it has rounded, and as top_margin the top area's that they add up to
    leaf_cells    closed cells, which are controlled both ways with top_cells and, for group quarters, type_totals
    unscaled_cells  cells in proportion only, which are scaled to each area's total; cell_warnings are findings about them
    race_shares   races as shares of those cells, and likewise combined_race_shares
#}
{% macro output_columns(output) %}
    {% set place = {'study_id': 'string', 'area_id': 'string', 'estimate_date': 'date'} %}
    {% if output.endswith('checks') %}
        {{ return({
            'severity': 'string', 'check_name': 'string', 'study_id': 'string', 'area_id': 'string', 'issue_date': 'date',
            'table_name': 'string', 'source_file': 'string', 'source_line': 'bigint', 'value': 'string',
            'problem': 'string', 'remedy': 'string', 'issue_kind': 'string', 'cause': 'string',
        }) }}
    {% endif %}
    {% set key = popest.key_type() %}
    {{ return({
        'results': dict(
            place, measure='string', step_number='int', step='string', rule='string', value='double', role='string',
            whole='bigint', warning='string'),
        'ledger': dict(
            place, cause='string', population='double', household_population='double', group_quarters_population='double',
            military_population='double', housing_units='double', special_census_date='date'),
        'scope': dict(study_id='string', table_name='string', area_id='string', kind='string', first_date='date', last_date='date'),
        'cells': dict(place, cell_id='int', unrounded='double', rounded='bigint', rule='string'),
        'top_margin': dict(place, cell_id='int', rounded='bigint'),
        'leaf_cells': dict(control_key=key, residence_key='int', area_key=key, cell_id='int', value='double', rule_key='tinyint'),
        'top_cells': dict(place, cell_id='int', measure='string', value='double', rule='string'),
        'type_totals': dict(place, residence='string', value='double', whole='bigint'),
        'unscaled_cells': dict(
            place, cell_id='int', value='double', rule='string', indicator='string', is_summed_upwards='boolean',
            minimum_total='double', race_sex='string', race_age='int'),
        'cell_warnings': dict(place, cell_id='int', check_name='string', warning='string', remedy='string'),
        'race_shares': dict(
            place, sex='string', age='int', race='string', origin='string', is_multiracial='boolean', is_borrowed='boolean',
            share='double'),
        'combined_race_shares': dict(
            place, sex='string', age='int', race='string', has_in_combination='boolean', has_bridged='boolean',
            in_combination='double', assigned='double'),
    }[output]) }}
{% endmacro %}
