{{ popest.stage_input('special_area_parts') }}
