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

select
    resolved.study_id, resolved.area_id, resolved.supplied_area_id, resolved.share,
    resolved.share_before, resolved.is_general, resolved.precedence, resolved.slice_date,
    resolved.source, resolved.indicator, resolved.place_id, resolved.is_first, resolved.population,
    resolved.group_quarters_population, resolved.census_date, resolved.made_by,
    resolved.corrections, resolved.boundaries_date, resolved.mart_study_id, resolved.source_file,
    resolved.source_line,
    {% if popest.reads('moves') %}
    coalesce(resolved.reason, parts.reason) as reason
    {% else %}
    resolved.reason
    {% endif %}
from resolved
{% if popest.reads('moves') %}
left join (
    select distinct study_id, area_id, table_name, row_date, 'part_of_merged' as reason
    from {{ ref('int_popest__partial_figures') }}
    where outcome = 'left_out'
) as parts
    on resolved.study_id = parts.study_id and resolved.area_id = parts.area_id
        and resolved.source || '_characteristics' = parts.table_name
        and resolved.slice_date = parts.row_date
{% endif %}
