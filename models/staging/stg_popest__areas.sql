{{ popest.stage_input('areas') }}
