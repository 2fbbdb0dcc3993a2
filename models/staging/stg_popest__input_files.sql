{{ config(pre_hook='{{ popest.forget_folder() }}') }}
{% set columns = ['severity', 'check_name', 'table_name', 'source_file', 'source_line', 'value', 'problem', 'remedy'] %}

{% if popest.reads_folder() %}
select {{ columns | join(', ') }} from {{ source('popest_input_dir', 'files') }}
{% else %}
select
    {% for column in columns %}
    cast(null as {{ 'bigint' if column == 'source_line' else 'string' }}) as {{ column }}{{ ',' if not loop.last }}
    {% endfor %}
where false
{% endif %}
