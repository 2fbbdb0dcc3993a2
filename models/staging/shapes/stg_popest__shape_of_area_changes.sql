{{ config(enabled='area_changes' in popest.named_tables()) }}

{{ popest.input_shape('area_changes') }}
