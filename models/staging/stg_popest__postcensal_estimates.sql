{{ config(enabled=popest.has_input()) }}

{{ popest.stage_input('postcensal_estimates') }}
