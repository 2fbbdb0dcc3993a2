{{ config(enabled=popest.has_input()) }}
{% set stated = [
    'rests_on_special_census', 'rests_on_population', 'rests_on_group_quarters',
    'rests_on_housing_units',
] %}

-- Each figure that is meant for a study, on its closing geography, and whether the study takes it.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__wider_crosswalk') }}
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

figures as (
    select * from long_rows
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
        serves=popest.serves_or_precedes('supplied', 'studies'), keep_replaced=true
    ) }}
)

select
    resolved.study_id, resolved.area_id, resolved.supplied_area_id, resolved.share,
    resolved.share_before, resolved.is_general, resolved.figure_date, resolved.source,
    resolved.kind, resolved.measure, resolved.table_name, resolved.value, resolved.mart_study_id,
    resolved.mart_method, resolved.source_file, resolved.source_line, resolved.source_series,
    resolved.precedence, resolved.is_replaced, resolved.census_date, resolved.made_by,
    resolved.corrections, resolved.boundaries_date,
    {% for column in stated %}
    resolved.{{ column }},
    {% endfor %}
    {{ popest.is_of_other_series('resolved', 'figure_date') }} as is_of_other_series
from resolved
inner join {{ ref('int_popest__series_spans') }} as spans on resolved.study_id = spans.study_id
