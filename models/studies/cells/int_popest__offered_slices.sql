{{ config(enabled=popest.reads('cells')) }}

-- Each area and date by characteristic that is meant for a study, and whether it may take it.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__wider_crosswalk') }}
),

spans as (
    select * from {{ ref('int_popest__series_spans') }}
),

origins as (
    select * from {{ ref('int_popest__origins') }}
),

sums as (
    select
        source, study_id, area_id, slice_date, indicator, place_id, is_first, population,
        group_quarters_population, source_file, source_line, source_series, origin_key
    from {{ ref('int_popest__cell_sums') }}
),

given as (
    {{ popest.with_origins('sums', 'slice_date') }}
),

resolved as (
    {{ popest.study_rows(
        'given', date='slice_date', boundaries='boundaries_date', key=['source', 'indicator'],
        columns=[
            'place_id', 'is_first', 'population', 'group_quarters_population', 'census_date',
            'made_by', 'corrections', 'boundaries_date'
        ],
        keep_unused=true
    ) }}
)

select *, not is_replaced and not is_of_other_series as is_usable from resolved
