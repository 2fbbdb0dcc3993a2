{{ config(enabled='housing_changes' in popest.named_tables()) }}

{{ popest.input_shape('housing_changes') }}
