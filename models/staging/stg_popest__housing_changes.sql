{{ popest.stage_input('housing_changes') }}
