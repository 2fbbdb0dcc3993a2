{{ config(enabled='control_totals' in popest.named_tables()) }}

{{ popest.input_shape('control_totals') }}
