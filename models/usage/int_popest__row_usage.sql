{{ config(enabled=popest.has_input()) }}

-- Each row that a study found, with the code of the first reason for which it is not used.
with fits as (
    select
        *,
        {{ popest.given_measures(read='measures', are_read=true) }} as read_columns,
        {{ popest.given_measures(read='measures', are_read=false) }} as unread_columns
    from {{ ref('int_popest__row_fits') }}
)

select
    study_id,
    table_name,
    source_file,
    source_line,
    row_key,
    row_count,
    supplied_area_id,
    area_id,
    row_date,
    coalesce(kind, '') as kind,
    names_study,
    is_from_elsewhere,
    is_from_agency,
    is_in_study,
    unread_columns,
    case
        when area_id is null then 'outside_study'
        when not is_read then 'table_not_read'
        when is_of_other_series then 'other_series'
        when is_of_other_export then 'other_export'
        when not fits_kind and not is_counted then 'housing_source'
        when not fits_kind then 'kind_not_read'
        when table_name = 'area_changes' and not fits_date then 'later_change'
        when fits_area and not coalesce(fits_date, false)
            or not coalesce(is_in_study or fits_date, true) then 'date_not_read'
        when is_part_of_merged then 'part_of_merged'
        when not fits_area then 'area_not_read'
        when lacks_cells then 'no_cells'
        when lacks_estimate then 'no_estimate'
        when coalesce(read_columns, unread_columns) is null and (has_measures or is_replaced)
            then 'replaced'
        when has_measures and read_columns is null then 'measures_not_read'
    end as reason
from fits
