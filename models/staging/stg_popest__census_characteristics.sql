{{ popest.stage_input('census_characteristics') }}
