{{ config(enabled=popest.has_input()) }}

{{ popest.stage_input('census_adjustments') }}
