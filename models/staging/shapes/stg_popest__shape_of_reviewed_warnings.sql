{{ config(enabled='reviewed_warnings' in popest.named_tables()) }}

{{ popest.input_shape('reviewed_warnings') }}
