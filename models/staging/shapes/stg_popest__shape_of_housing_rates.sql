{{ config(enabled='housing_rates' in popest.named_tables()) }}

{{ popest.input_shape('housing_rates') }}
