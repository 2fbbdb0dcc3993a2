{# The marts that together make one build's results. input_issues is not among them: a refused input replaces it. #}
{% macro result_marts() %}
    {{ return([
        'dim_studies', 'dim_areas', 'population_estimates', 'whole_place_estimates', 'population_by_characteristic',
        'population_by_race', 'estimate_steps', 'closure_errors', 'estimate_accuracy', 'published_comparison',
        'published_cell_comparison', 'raking_log',
    ]) }}
{% endmacro %}
