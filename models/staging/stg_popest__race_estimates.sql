{{ config(enabled=popest.reads('race_estimates')) }}

{{ popest.stage_input('race_estimates') }}
