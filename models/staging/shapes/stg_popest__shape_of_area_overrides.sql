{{ config(enabled='area_overrides' in popest.named_tables()) }}

{{ popest.input_shape('area_overrides') }}
