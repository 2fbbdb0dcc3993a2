{{ config(enabled=popest.reads('cells')) }}

with places as (
    {{ popest.stage_dictionary('places') }}
)

select
    *,
    {{ popest.number_of([
        'source', 'source_file', 'source_series',
        'raw_study_id', 'raw_area_id', 'raw_slice_date', 'raw_indicator',
        'raw_build_id', 'raw_is_leaf', 'raw_boundaries_date', 'raw_rests_on_census',
    ]) }} as place_id,
    {{ popest.number_of([
        'source', 'source_series', 'study_id', 'area_id', 'slice_date', 'indicator',
    ]) }} as place_key
from places
