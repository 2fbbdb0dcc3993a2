{{ config(enabled=popest.named_tables() | length > 0, post_hook='{{ popest.store_shapes() }}') }}

-- The input tables that a variable names.
-- depends_on: {{ ref('stg_popest__input_files') }}
{% for table in popest.named_tables() %}
select
    '{{ table }}' as table_name,
    {{ popest.is_ephemeral(var('popest_' ~ table)) | lower }} as is_ephemeral
{{ 'union all' if not loop.last }}
{% endfor %}
