{{ popest.stage_input('building_permits') }}
