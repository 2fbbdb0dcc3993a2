{{ popest.stage_input('census_counts') }}
