select
    study_id,
    method,
    area_id,
    start_date,
    end_date,
    closure,
    {{ popest.build_id() }} as build_id
from {{ ref('chk_popest__results_gate') }}
