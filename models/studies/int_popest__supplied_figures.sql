{{ config(enabled=popest.has_input()) }}
{% set tables = {
    'census': ['census_counts', 'census_date', 'kind', 'null'],
    'postcensal': ['postcensal_estimates', 'estimate_date', "''", 'method'],
    'control': ['control_totals', 'estimate_date', "''", 'null'],
    'published': ['published_estimates', 'estimate_date', "''", 'null'],
} %}
{#- A mart's row has a method. Its study_id says where it is from, not whom it serves. #}
{% set serves %}
    case
        when supplied.mart_study_id is null then {{ popest.serves('supplied', 'studies') }}
        else supplied.mart_study_id
            = coalesce(studies.previous_study_id, supplied.mart_study_id)
    end
{% endset %}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

long_rows as (
    {% for source, (table, date, kind, method) in tables.items() %}
    select
        '{{ source }}' as source,
        case when {{ method }} is null then staged.study_id end as study_id,
        case when {{ method }} is not null then coalesce(staged.study_id, '') end as mart_study_id,
        staged.area_id,
        staged.{{ date }} as figure_date,
        {{ kind }} as kind,
        measures.measure,
        {{ popest.measure_value('staged') }} as value,
        staged.source_file,
        staged.source_line,
        staged.source_decade
    from {{ ref('stg_popest__' ~ table) }} as staged
    cross join {{ popest.each_measure() }} as measures
    {{ 'union all' if not loop.last }}
    {% endfor %}
),

given as (
    select * from long_rows
    where value is not null
)

{{ popest.study_rows(
    'given', date='figure_date', key=['source', 'kind', 'measure'],
    columns=['value', 'mart_study_id'], serves=serves
) }}
