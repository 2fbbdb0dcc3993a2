{{ config(enabled=popest.has_input()) }}
{% set tables = {
    'census': ['census_counts', 'census_date', 'kind', 'null'],
    'postcensal': ['postcensal_estimates', 'estimate_date', "''", 'method'],
    'control': ['control_totals', 'estimate_date', "''", 'null'],
    'published': ['published_estimates', 'estimate_date', "''", 'null'],
} %}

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
        '{{ table }}' as table_name,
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
),

resolved as (
    {{ popest.study_rows(
        'given', date='figure_date', key=['source', 'kind', 'measure'],
        columns=['table_name', 'value', 'mart_study_id'],
        serves=popest.serves_or_precedes('supplied', 'studies')
    ) }}
),

parts as (
    select distinct study_id, area_id, table_name, kind, row_date
    from {{ ref('int_popest__partial_figures') }}
    where is_left_out
)

select resolved.*
from resolved
inner join {{ ref('int_popest__series_spans') }} as spans on resolved.study_id = spans.study_id
left join parts
    on resolved.study_id = parts.study_id and resolved.area_id = parts.area_id
        and resolved.table_name = parts.table_name and resolved.kind = parts.kind
        and resolved.figure_date = parts.row_date
where parts.area_id is null and not (
        resolved.source = 'postcensal' and resolved.is_general and resolved.mart_study_id is null
        and resolved.figure_date not between spans.first_date and spans.last_date
    )
