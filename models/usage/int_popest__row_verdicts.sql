{{ config(enabled=popest.has_input(), materialized='popest_view') }}

-- Each row that a study found, with the verdicts of the models that leave rows out.
with found as (
    select * from {{ ref('int_popest__found_rows') }}
),

passed_over as (
    select
        study_id, table_name, supplied_area_id, figure_date as row_date, kind, precedence,
        coalesce(mart_study_id, chr(31)) as export_id, is_of_other_series, is_replaced, measure
    from {{ ref('int_popest__offered_figures') }}
    where is_replaced or is_of_other_series
    {% if popest.reads('cells') %}
    union all
    select
        study_id, source || '_characteristics', supplied_area_id, slice_date, '', precedence,
        coalesce(mart_study_id, chr(31)), is_of_other_series, is_replaced, null
    from {{ ref('int_popest__offered_slices') }}
    where is_replaced or is_of_other_series
    {% endif %}
),

-- A figure is replaced measure by measure.
figures as (
    select
        study_id, table_name, supplied_area_id, row_date, kind, precedence, export_id,
        {% for measure in popest.measures() %}
        bool_or(is_replaced and measure = '{{ measure }}') as lost_{{ measure }},
        {% endfor %}
        bool_or(is_replaced and measure is null) as is_replaced,
        bool_or(is_of_other_series) as is_of_other_series
    from passed_over
    group by study_id, table_name, supplied_area_id, row_date, kind, precedence, export_id
),

-- The other tables' models keep no row that is replaced, so their rule is asked again.
outranked as (
    select distinct study_id, table_name, row_key, precedence
    from (
        select
            *, {{ popest.is_outranked('precedence', 'study_id, table_name, row_key') }} as is_lower
        from found
        where table_name not like '%characteristics'
            {% for table, date, kind in popest.figure_tables().values() %}
            and table_name != '{{ table }}'
            {% endfor %}
    ) as ranked
    where is_lower
),

parts as (
    select distinct study_id, area_id, table_name, kind, row_date
    {% if popest.reads('moves') %}
    from {{ ref('int_popest__partial_figures') }}
    where is_left_out
    {% else %}
    from found
    where false
    {% endif %}
)

select
    found.study_id, found.table_name, found.source_file, found.source_line, found.row_key,
    found.row_count, found.supplied_area_id, found.area_id, found.row_date, found.other_date,
    found.kind, found.is_in_study, found.precedence = 1 as names_study,
    found.source_series is not null or found.mart_study_id is not null as is_from_elsewhere,
    found.mart_study_id is not null as is_from_export,
    found.source_series is not null as is_from_agency,
    coalesce(figures.is_of_other_series, false) as is_of_other_series,
    found.table_name = 'published_estimates' and found.mart_study_id is not null
    and compared.study_id is null as is_of_other_export,
    parts.area_id is not null as is_part_of_merged,
    coalesce(figures.is_replaced, outranked.row_key is not null) as is_replaced,
    {% for measure in popest.measures() %}
    found.has_{{ measure }}
    and not coalesce(figures.lost_{{ measure }}, outranked.row_key is not null)
        as gives_{{ measure }},
    {% endfor %}
    false
    {% for measure in popest.measures() %}
    or found.has_{{ measure }}
    {% endfor %}
        as has_measures,
    {% if popest.reads('housing') %}
    periods.is_counted, periods.falls_in_study
    {% else %}
    cast(null as boolean) as is_counted, cast(null as boolean) as falls_in_study
    {% endif %}
from found
left join figures
    on found.study_id = figures.study_id and found.table_name = figures.table_name
        and found.supplied_area_id = figures.supplied_area_id and found.row_date = figures.row_date
        and coalesce(found.kind, '') = figures.kind and found.precedence = figures.precedence
        and coalesce(found.mart_study_id, chr(31)) = figures.export_id
left join outranked
    on found.study_id = outranked.study_id and found.table_name = outranked.table_name
        and found.row_key = outranked.row_key and found.precedence = outranked.precedence
left join {{ ref('int_popest__compared_exports') }} as compared
    on found.study_id = compared.study_id and found.mart_study_id = compared.mart_study_id
left join parts
    on found.study_id = parts.study_id and found.area_id = parts.area_id
        and found.table_name = parts.table_name and coalesce(found.kind, '') = parts.kind
        and found.row_date = parts.row_date
{% if popest.reads('housing') %}
left join {{ ref('int_popest__housing_periods') }} as periods
    on {{ popest.same_period('found', 'row_date', 'other_date') }}
{% endif %}
