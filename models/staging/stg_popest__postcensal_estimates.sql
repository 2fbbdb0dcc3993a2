{{ popest.stage_input('postcensal_estimates') }}
