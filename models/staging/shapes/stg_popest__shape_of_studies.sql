{{ config(enabled='studies' in popest.named_tables()) }}

{{ popest.input_shape('studies') }}
