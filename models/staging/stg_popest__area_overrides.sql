{{ popest.stage_input('area_overrides') }}
