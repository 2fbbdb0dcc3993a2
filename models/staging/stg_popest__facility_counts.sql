{{ config(enabled=popest.reads('facility_counts')) }}

{{ popest.stage_input('facility_counts') }}
