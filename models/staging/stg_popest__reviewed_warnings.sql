{{ config(enabled=popest.has_input()) }}

{{ popest.stage_input('reviewed_warnings') }}
