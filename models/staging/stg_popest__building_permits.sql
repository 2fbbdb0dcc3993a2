{{ config(enabled=popest.reads('housing')) }}

{{ popest.stage_input('building_permits') }}
