{{ config(enabled='special_area_parts' in popest.named_tables()) }}

{{ popest.input_shape('special_area_parts') }}
