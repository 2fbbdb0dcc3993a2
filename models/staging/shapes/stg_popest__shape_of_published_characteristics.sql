{{ config(enabled='published_characteristics' in popest.named_tables()) }}

{{ popest.input_shape('published_characteristics') }}
