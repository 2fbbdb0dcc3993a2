{{ config(enabled='indicators' in popest.named_tables()) }}

{{ popest.input_shape('indicators') }}
