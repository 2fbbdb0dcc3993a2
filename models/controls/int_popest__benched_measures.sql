{{ config(enabled=popest.has_input()) }}

-- Benching, first step: each measure to its own controls.
{{ popest.bench_measures(
    results=ref('int_popest__method_results'),
    controls=ref('int_popest__controls'),
    ancestors=ref('int_popest__ancestors')
) }}
