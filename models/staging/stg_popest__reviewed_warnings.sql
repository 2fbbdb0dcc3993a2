{{ popest.stage_input('reviewed_warnings') }}
