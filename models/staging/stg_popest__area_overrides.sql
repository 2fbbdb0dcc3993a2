{{ config(enabled=popest.reads('area_overrides')) }}

{{ popest.stage_input('area_overrides') }}
