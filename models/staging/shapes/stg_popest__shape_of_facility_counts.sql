{{ config(enabled='facility_counts' in popest.named_tables()) }}

{{ popest.input_shape('facility_counts') }}
