{{ config(enabled=popest.has_input()) }}

{#- NaN sorts above infinity on both engines, so one upper bound catches the two. #}
{% set figures = {
    'population_estimates': popest.measures() + ['population_unrounded', 'persons_per_household',
    'occupancy_rate'],
    'population_by_characteristic': ['coalesce(population, -1)',
    'coalesce(population_unrounded, -1)'],
    'population_by_race': ['coalesce(population, -1)', 'coalesce(population_unrounded, -1)'],
    'estimate_steps': ['coalesce(abs(value), -1)'],
} %}

{% for mart, columns in figures.items() %}
select '{{ mart }}' as mart, study_id, area_id, estimate_date
from {{ ref('popest', mart) }}
where
{% for column in columns %}
    {{ 'or' if not loop.first }} {{ column }} < 0 or {{ column }} >= {{ popest.as_double("'inf'") }}
{% endfor %}
{{ 'union all' if not loop.last }}
{% endfor %}
