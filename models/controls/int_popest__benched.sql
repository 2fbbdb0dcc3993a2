{{ config(enabled=popest.has_input()) }}

-- Benching, last step: households take up what is left.
{{ popest.bench_households(
    results=ref('int_popest__method_results'),
    measures=ref('int_popest__benched_measures'),
    totals=ref('int_popest__benched_totals'),
    quarters=ref('int_popest__settled_quarters'),
    controls=ref('int_popest__controls'),
    ancestors=ref('int_popest__ancestors'),
    studies=ref('int_popest__checked_studies')
) }}
