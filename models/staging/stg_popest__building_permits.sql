{{ config(enabled=popest.reads('housing')) }}

-- depends_on: {{ ref('stg_popest__input_files') }}
{{ popest.stage_input('building_permits') }}
