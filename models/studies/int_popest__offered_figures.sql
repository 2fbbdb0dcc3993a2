{{ config(enabled=popest.has_input()) }}
{% set stated = [
    'rests_on_special_census', 'rests_on_population', 'rests_on_group_quarters',
    'rests_on_housing_units', 'rests_on_rates',
] %}

-- Each figure that is meant for a study, on its closing geography, and whether the study takes it.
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

long_rows as (
    {% for source, (table, date, kind) in popest.figure_tables().items() %}
    select
        '{{ source }}' as source,
        '{{ table }}' as table_name,
        case when not {{ popest.is_exported(table) }} then staged.study_id end as study_id,
        case when {{ popest.is_exported(table) }} then coalesce(staged.study_id, '') end
            as mart_study_id,
        {{ 'lower(method)' if source == 'published' else popest.as_text('null') }} as mart_method,
        staged.area_id,
        staged.{{ date }} as figure_date,
        {{ kind }} as kind,
        measures.measure,
        {{ popest.measure_value('staged') }} as value,
        {{ popest.origin_key(table) }} as origin_key,
        {% for column in stated %}
        {{ popest.stated(table, column) }} as {{ column }},
        {% endfor %}
        staged.source_file,
        staged.source_line,
        staged.source_series
    from {{ ref('stg_popest__' ~ table) }} as staged
    cross join {{ popest.each_measure() }} as measures
    {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- An export is a result and no stock, so it neither gives one nor takes the place of one.
figures as (
    select
        *,
        source = 'postcensal' and mart_study_id is null
        and measure in ('housing_units', 'group_quarters_population') as may_be_stock
    from long_rows
    where value is not null
),

given as (
    {{ popest.with_origins('figures', 'figure_date') }}
),

-- A change moves only the figures whose boundaries are older.
resolved as (
    {{ popest.study_rows(
        'given', date='figure_date', boundaries='boundaries_date',
        key=['source', 'kind', 'measure'],
        columns=[
            'table_name', 'value', 'mart_study_id', 'mart_method', 'source_series', 'census_date',
            'made_by', 'corrections', 'boundaries_date'
        ] + stated,
        serves=popest.serves_or_precedes('supplied', 'studies'), keep_unused=true,
        stock='(studies.takes_stock and supplied.may_be_stock)'
    ) }}
)

select * from resolved
