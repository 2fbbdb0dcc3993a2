{{ popest.stage_input('census_adjustments') }}
