{{ popest.stage_input('area_changes') }}
