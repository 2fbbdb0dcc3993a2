{{ popest.stage_input('control_totals') }}
