{{ config(enabled=popest.has_input()) }}

{{ popest.stage_input('control_totals') }}
