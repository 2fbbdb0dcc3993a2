{{ popest.stage_input('indicators') }}
