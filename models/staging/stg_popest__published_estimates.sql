{{ config(enabled=popest.has_input()) }}

{{ popest.stage_input('published_estimates') }}
