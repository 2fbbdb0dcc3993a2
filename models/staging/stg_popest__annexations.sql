{{ popest.stage_input('annexations') }}
