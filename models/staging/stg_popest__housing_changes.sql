{{ config(enabled=popest.reads('housing')) }}

{{ popest.stage_input('housing_changes') }}
