{{ config(enabled=popest.has_input()) }}

{{ popest.stage_input('area_changes') }}
