{{ config(enabled='annexations' in popest.named_tables()) }}

{{ popest.input_shape('annexations') }}
