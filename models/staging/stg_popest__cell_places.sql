{% set parsed = 'source, study_id, source_decade, area_id, slice_date, indicator' %}

with places as (
    {{ popest.stage_dictionary('places') }}
)

select
    *,
    cast(row_number() over (order by {{ parsed }}) as int) as place_id,
    cast(dense_rank() over (order by {{ parsed }}) as int) as place_key
from places
