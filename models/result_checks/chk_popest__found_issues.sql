{{ config(enabled=popest.has_input()) }}
{% set checks = {
    'inputs': true, 'methods': true, 'benching': true, 'fallbacks': true, 'closure': true,
    'control_effects': true, 'totals': true, 'conservation': true, 'plausibility': true,
    'unused_rows': true, 'links': true, 'ranges': true, 'jumps': true,
    'ledger': popest.is_given('ledger'),
    'ages': popest.reads_ages(),
    'cohort_cells': popest.reads('cohorts'),
    'raking': popest.is_given('leaf_cells'),
    'scaled_cells': popest.is_given('unscaled_cells'),
    'races': popest.is_given('unscaled_cells') and popest.is_given('race_shares'),
} %}

{% for name, is_built in checks.items() if is_built
    and (name == 'inputs' or not var('popest_inputs_only', false)) %}
{{ 'union all' if not loop.first }}
select * from {{ ref('chk_popest__' ~ name) }}
{% endfor %}
