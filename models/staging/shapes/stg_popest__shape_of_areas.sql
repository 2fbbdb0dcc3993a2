{{ config(enabled='areas' in popest.named_tables()) }}

{{ popest.input_shape('areas') }}
