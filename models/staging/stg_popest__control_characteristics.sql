{{ popest.stage_input('control_characteristics') }}
