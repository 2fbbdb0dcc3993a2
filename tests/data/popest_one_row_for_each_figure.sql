{{ config(enabled=popest.has_input()) }}

-- The one key that is tested in a project that installs popest too.
{{ popest.test_unique_key(
    ref('popest', 'population_estimates'), ['study_id', 'area_id', 'estimate_date']
) }}
