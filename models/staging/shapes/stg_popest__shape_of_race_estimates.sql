{{ config(enabled='race_estimates' in popest.named_tables()) }}

{{ popest.input_shape('race_estimates') }}
