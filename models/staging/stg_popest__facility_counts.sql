{{ popest.stage_input('facility_counts') }}
