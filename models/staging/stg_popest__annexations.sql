{{ config(enabled=popest.reads('annexations')) }}

{{ popest.stage_input('annexations') }}
