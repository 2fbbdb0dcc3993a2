{{ config(enabled=popest.has_input()) }}

-- Each row that a study found, with the first reason for which it is not used.
with left_out as (
    select
        study_id, table_name, row_key, precedence, coalesce(mart_study_id, chr(31)) as export_id,
        {% for measure in popest.measures() %}
        bool_or(coalesce(measure = '{{ measure }}', true)) as lost_{{ measure }},
        {% endfor %}
        min(case when reason != 'replaced' then reason end) as reason
    from {{ ref('int_popest__left_out_rows') }}
    group by study_id, table_name, row_key, precedence, coalesce(mart_study_id, chr(31))
),

judged as (
    select
        found.*, left_out.reason as left_out_for, left_out.row_key is not null as has_lost,
        {% for measure in popest.measures() %}
        found.has_{{ measure }} and not coalesce(left_out.lost_{{ measure }}, false)
            as gives_{{ measure }},
        {% endfor %}
        {% for measure in popest.measures() %}
        {{ 'or' if not loop.first }} found.has_{{ measure }}
        {% endfor %}
            as has_measures
    from {{ ref('int_popest__read_rows') }} as found
    left join left_out
        on found.study_id = left_out.study_id and found.table_name = left_out.table_name
            and found.row_key = left_out.row_key and found.precedence = left_out.precedence
            and coalesce(found.mart_study_id, chr(31)) = left_out.export_id
),

measured as (
    select
        *,
        {{ popest.given_measures(read='measures', are_read=true) }} as read_columns,
        {{ popest.given_measures(read='measures', are_read=false) }} as unread_columns
    from judged
)

select
    study_id, table_name, source_file, source_line, row_key, row_count, supplied_area_id, area_id,
    row_date, facility_id, is_in_study, unread_columns,
    coalesce(kind, '') as kind,
    precedence = 1 as names_study,
    source_series is not null or mart_study_id is not null as is_from_elsewhere,
    source_series is not null as is_from_agency,
    coalesce(unread_reason, left_out_for, case
        when table_name = 'area_changes' and not fits_date then 'later_change'
        when fits_area and not coalesce(fits_date, false)
            or not coalesce(is_in_study or fits_date, true) then 'date_not_read'
        when not fits_area then 'area_not_read'
        when lacks_cells then 'no_cells'
        when lacks_estimate then 'no_estimate'
        when coalesce(read_columns, unread_columns) is null and has_lost then 'replaced'
        when has_measures and read_columns is null then 'measures_not_read'
    end) as reason
from measured
