{{ config(enabled=popest.has_input()) }}
{% set tables = {
    'census': ['census_counts', 'census_date', 'kind'],
    'postcensal': ['postcensal_estimates', 'estimate_date', "''"],
    'control': ['control_totals', 'estimate_date', "''"],
    'published': ['published_estimates', 'estimate_date', "''"],
} %}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

long_rows as (
    {% for source, (table, date, kind) in tables.items() %}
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
        serves=popest.serves_or_precedes('supplied', 'studies')
    ) }}
),

-- Of the studies in a published export, a study is compared with the one that it names, or else its
-- namesake, or else those of its method, or else those that this build does not have.
exported as (
    select
        resolved.*,
        case
            when resolved.mart_study_id = studies.previous_study_id then 1
            when resolved.mart_study_id = studies.study_id then 2
            when resolved.mart_method = studies.method then 3
            when rebuilt.study_id is null then 4
        end as choice
    from resolved
    inner join studies on resolved.study_id = studies.study_id
    left join studies as rebuilt on resolved.mart_study_id = rebuilt.study_id
    where resolved.source = 'published' and resolved.mart_study_id is not null
        and resolved.figure_date between studies.start_date and studies.last_date
),

chosen as (
    select
        study_id, mart_study_id,
        count(*) over (partition by study_id, area_id, supplied_area_id, figure_date, measure)
            as versions
    from (select *, min(choice) over (partition by study_id) as best from exported) as ranked
    where choice = best
),

-- If that leaves two for one figure, it is compared with none.
compared as (
    select distinct study_id, mart_study_id
    from (select *, max(versions) over (partition by study_id) as most from chosen) as counted
    where most = 1
),

parts as (
    select distinct study_id, area_id, table_name, kind, row_date
    from {{ ref('int_popest__partial_figures') }}
    where is_left_out
)

select
    resolved.study_id, resolved.area_id, resolved.supplied_area_id, resolved.share,
    resolved.share_before, resolved.is_general, resolved.figure_date, resolved.source,
    resolved.kind, resolved.measure, resolved.table_name, resolved.value, resolved.mart_study_id,
    resolved.source_file, resolved.source_line, resolved.source_series
from resolved
left join compared
    on resolved.study_id = compared.study_id and resolved.mart_study_id = compared.mart_study_id
inner join {{ ref('int_popest__series_spans') }} as spans on resolved.study_id = spans.study_id
left join parts
    on resolved.study_id = parts.study_id and resolved.area_id = parts.area_id
        and resolved.table_name = parts.table_name and resolved.kind = parts.kind
        and resolved.figure_date = parts.row_date
where parts.area_id is null and not (
        resolved.source = 'postcensal' and resolved.is_general and resolved.mart_study_id is null
        and resolved.figure_date not between spans.first_date and spans.last_date
    ) and (
        resolved.source != 'published' or resolved.mart_study_id is null
        or compared.study_id is not null
    )
