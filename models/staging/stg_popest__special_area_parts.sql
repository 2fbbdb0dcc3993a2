{{ config(enabled=popest.reads('special_area_parts')) }}

{{ popest.stage_input('special_area_parts') }}
