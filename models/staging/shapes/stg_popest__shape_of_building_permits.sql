{{ config(enabled='building_permits' in popest.named_tables()) }}

{{ popest.input_shape('building_permits') }}
