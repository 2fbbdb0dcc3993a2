{{ config(enabled=popest.reads('cells')) }}

-- Each area and date by characteristic that is meant for a study, and whether it may take it.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

given as (
    select
        sums.source, sums.study_id, sums.area_id, sums.slice_date, sums.indicator, sums.place_id,
        sums.is_first, sums.population, sums.group_quarters_population, sums.source_file,
        sums.source_line, sums.source_series, origins.census_date, origins.made_by,
        coalesce(origins.corrections, 'dated') as corrections,
        coalesce(origins.boundaries_date, sums.slice_date) as boundaries_date
    from {{ ref('int_popest__cell_sums') }} as sums
    left join {{ ref('int_popest__origins') }} as origins on sums.origin_key = origins.origin_key
),

resolved as (
    {{ popest.study_rows(
        'given', date='slice_date', boundaries='boundaries_date', key=['source', 'indicator'],
        columns=[
            'place_id', 'is_first', 'population', 'group_quarters_population', 'census_date',
            'made_by', 'corrections', 'boundaries_date'
        ],
        keep_replaced=true
    ) }}
)

select resolved.*, {{ popest.is_of_other_series('resolved', 'slice_date') }} as is_of_other_series
from resolved
inner join {{ ref('int_popest__series_spans') }} as spans on resolved.study_id = spans.study_id
