{{ config(enabled=popest.reads('housing_rates')) }}

{{ popest.stage_input('housing_rates') }}
