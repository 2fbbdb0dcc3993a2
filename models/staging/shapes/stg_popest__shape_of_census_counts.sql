{{ config(enabled='census_counts' in popest.named_tables()) }}

{{ popest.input_shape('census_counts') }}
