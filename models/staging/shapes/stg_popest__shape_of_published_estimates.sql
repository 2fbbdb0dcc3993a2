{{ config(enabled='published_estimates' in popest.named_tables()) }}

{{ popest.input_shape('published_estimates') }}
