{{ popest.stage_input('published_estimates') }}
