{{ config(enabled=popest.has_input()) }}

-- Benching, second step: controls on the population scale its components.
{{ popest.bench_totals(
    measures=ref('int_popest__benched_measures'),
    controls=ref('int_popest__controls'),
    ancestors=ref('int_popest__ancestors'),
    studies=ref('int_popest__checked_studies')
) }}
