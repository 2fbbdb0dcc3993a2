{{ config(enabled=popest.has_input()) }}

-- Benching, fourth step: group quarters give way where households cannot.
{{ popest.settle_quarters(
    quarters=ref('int_popest__benched_quarters'),
    controls=ref('int_popest__controls'),
    ancestors=ref('int_popest__ancestors')
) }}
