{{ config(enabled=popest.reads('cells')) }}

with labels as (
    {{ popest.stage_dictionary('labels') }}
)

select
    *,
    cast(row_number() over (order by source, sex, age, race, origin, residence) as int) as label_id,
    cast(dense_rank() over (order by sex, age, race, origin, residence) as int) as label_key
from labels
