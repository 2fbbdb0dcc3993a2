{{ popest.stage_input('published_characteristics') }}
