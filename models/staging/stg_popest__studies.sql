{{ popest.stage_input('studies') }}
