{{ config(enabled=popest.has_input()) }}

select *, {{ popest.build_id() }} as build_id
from {{ ref('chk_popest__issues') }}
