{{ config(enabled=popest.has_input()) }}

-- Each figure that is meant for a study, on its closing geography, and whether the study takes it.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

long_rows as (
    {% for source, (table, date, kind) in popest.figure_tables().items() %}
    select
        '{{ source }}' as source,
        '{{ table }}' as table_name,
        case when not {{ popest.is_exported(table) }} then staged.study_id end as study_id,
        case when {{ popest.is_exported(table) }} then coalesce(staged.study_id, '') end
            as mart_study_id,
        {{ 'lower(method)' if source == 'published' else 'cast(null as string)' }} as mart_method,
        staged.area_id,
        staged.{{ date }} as figure_date,
        {{ kind }} as kind,
        measures.measure,
        {{ popest.measure_value('staged') }} as value,
        staged.source_file,
        staged.source_line,
        staged.source_series
    from {{ ref('stg_popest__' ~ table) }} as staged
    cross join {{ popest.each_measure() }} as measures
    {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- An earlier vintage is on the geography of its own last date.
vintages as (
    select mart_study_id, max(estimate_date) as last_date
    from (
        select study_id as mart_study_id, estimate_date
        from {{ ref('stg_popest__published_estimates') }}
        where {{ popest.is_exported('published_estimates') }}
    ) as exported
    group by mart_study_id
),

given as (
    select long_rows.*, coalesce(vintages.last_date, long_rows.figure_date) as geography_date
    from long_rows
    left join vintages
        on long_rows.source = 'published' and long_rows.mart_study_id = vintages.mart_study_id
    where long_rows.value is not null
),

resolved as (
    {{ popest.study_rows(
        'given', date='geography_date', key=['figure_date', 'source', 'kind', 'measure'],
        columns=['table_name', 'value', 'mart_study_id', 'mart_method', 'source_series'],
        serves=popest.serves_or_precedes('supplied', 'studies'), keep_replaced=true
    ) }}
)

select
    resolved.study_id, resolved.area_id, resolved.supplied_area_id, resolved.share,
    resolved.share_before, resolved.is_general, resolved.figure_date, resolved.source,
    resolved.kind, resolved.measure, resolved.table_name, resolved.value, resolved.mart_study_id,
    resolved.mart_method, resolved.source_file, resolved.source_line, resolved.source_series,
    resolved.precedence, resolved.is_replaced,
    {{ popest.is_of_other_series('resolved', 'figure_date') }}
    and resolved.mart_study_id is null as is_of_other_series
from resolved
inner join {{ ref('int_popest__series_spans') }} as spans on resolved.study_id = spans.study_id
