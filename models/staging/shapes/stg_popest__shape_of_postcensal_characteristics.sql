{{ config(enabled='postcensal_characteristics' in popest.named_tables()) }}

{{ popest.input_shape('postcensal_characteristics') }}
