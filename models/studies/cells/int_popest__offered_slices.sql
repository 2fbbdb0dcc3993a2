{{ config(enabled=popest.reads('cells')) }}

-- Each area and date by characteristic that is meant for a study, and whether it may take it.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

resolved as (
    {{ popest.study_rows(
        ref('int_popest__cell_sums'), date='slice_date', key=['source', 'indicator'],
        columns=['place_id', 'is_first', 'population', 'group_quarters_population'],
        keep_replaced=true
    ) }}
)

select resolved.*, {{ popest.is_of_other_series('resolved', 'slice_date') }} as is_of_other_series
from resolved
inner join {{ ref('int_popest__series_spans') }} as spans on resolved.study_id = spans.study_id
