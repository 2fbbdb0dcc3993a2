{{ config(enabled='control_characteristics' in popest.named_tables()) }}

{{ popest.input_shape('control_characteristics') }}
