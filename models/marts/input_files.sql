{{ config(enabled=popest.has_input()) }}

{% if popest.reads_folder() %}
select source_file, sha256, {{ popest.build_id() }} as build_id
from {{ popest.stored_input(ref('stg_popest__input_files'), 'checksums') }}
where exists (select 1 from {{ ref('chk_popest__gate') }})
{% else %}
{{ popest.empty_mart(ref('chk_popest__gate')) }}
{% endif %}
