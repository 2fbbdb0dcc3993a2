{{ config(enabled='census_characteristics' in popest.named_tables()) }}

{{ popest.input_shape('census_characteristics') }}
