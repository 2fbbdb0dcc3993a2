{{ popest.stage_input('race_estimates') }}
