{% set parsed = popest.characteristics() | join(', ') %}

with labels as (
    {{ popest.stage_dictionary('labels') }}
)

select
    *,
    cast(row_number() over (order by source, {{ parsed }}) as int) as label_id,
    cast(dense_rank() over (order by {{ parsed }}) as int) as label_key
from labels
