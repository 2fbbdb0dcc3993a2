{{ config(enabled='census_adjustments' in popest.named_tables()) }}

{{ popest.input_shape('census_adjustments') }}
