{{ config(enabled='postcensal_estimates' in popest.named_tables()) }}

{{ popest.input_shape('postcensal_estimates') }}
