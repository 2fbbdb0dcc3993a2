{{ config(pre_hook='{{ popest.forget_folder() }}') }}
{% set texts = ['severity', 'check_name', 'table_name', 'source_file', 'value', 'problem', 'remedy'] %}

{% if popest.reads_folder() %}
select {{ popest.listed(texts) }}source_line from {{ source('popest_input_dir', 'files') }}
{% else %}
select {{ popest.each(texts, 'cast(null as string) as {0}') }}, cast(null as bigint) as source_line
where false
{% endif %}
