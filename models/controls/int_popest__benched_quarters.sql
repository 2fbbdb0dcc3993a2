{{ config(enabled=popest.has_input()) }}

-- Benching, third step: group quarters return to their controls.
{{ popest.bench_quarters(
    totals=ref('int_popest__benched_totals'),
    controls=ref('int_popest__controls'),
    ancestors=ref('int_popest__ancestors')
) }}
