{{ popest.stage_input('postcensal_characteristics') }}
