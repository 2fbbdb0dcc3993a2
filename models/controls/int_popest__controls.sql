{{ config(enabled=popest.has_input()) }}

-- The controls that hold, from the user's and the methods'.
{{ popest.holding_controls(
    results=ref('int_popest__method_results'),
    ancestors=ref('int_popest__ancestors'),
    supplied_controls=ref('int_popest__supplied_controls')
) }}
