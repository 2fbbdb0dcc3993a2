{{ config(enabled=popest.reads('indicators')) }}

{{ popest.stage_input('indicators') }}
