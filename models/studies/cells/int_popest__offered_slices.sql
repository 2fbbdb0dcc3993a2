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

places as (
    select
        *,
        source = 'postcensal' and {{ popest.is_exported('postcensal_characteristics') }}
            as is_exported
    from {{ ref('int_popest__cell_sums') }}
),

sums as (
    select
        source, area_id, slice_date, indicator, place_id, is_first, population,
        group_quarters_population, source_file, source_line, source_series, origin_key,
        source || '_characteristics' as table_name,
        case when not is_exported then study_id end as study_id,
        case when is_exported then coalesce(study_id, '') end as mart_study_id
    from places
),

given as (
    {{ popest.with_origins('sums', 'slice_date') }}
),

resolved as (
    {{ popest.study_rows(
        'given', date='slice_date', boundaries='boundaries_date', key=['source', 'indicator'],
        columns=[
            'place_id', 'is_first', 'population', 'group_quarters_population', 'census_date',
            'made_by', 'corrections', 'boundaries_date', 'mart_study_id'
        ],
        serves=popest.serves_or_precedes('supplied', 'studies'), keep_unused=true
    ) }}
)

select * from resolved
