{{ config(enabled=popest.reads('moves')) }}

-- The earliest boundaries on which a parent has a figure that a crossing would move.
with origins as (
    select * from {{ ref('int_popest__origins') }}
),

supplied as (
    {{ popest.with_origins(ref('int_popest__input_rows'), 'row_date') }}
),

-- A parent's count is only compared with its leaves', so it alters no figure.
moving as (
    select used.study_id, crosswalk.to_area_id as area_id, supplied.boundaries_date
    from {{ ref('int_popest__row_usage') }} as used
    inner join supplied
        on used.table_name = supplied.table_name and used.row_key = supplied.row_key
            and used.source_file is not distinct from supplied.source_file
            and used.source_line is not distinct from supplied.source_line
    inner join {{ ref('int_popest__crosswalk') }} as crosswalk
        on used.study_id = crosswalk.study_id and used.supplied_area_id = crosswalk.area_id
            and supplied.boundaries_date >= crosswalk.from_date
            and supplied.boundaries_date < crosswalk.until_date
    inner join {{ ref('int_popest__areas') }} as areas
        on crosswalk.study_id = areas.study_id and crosswalk.to_area_id = areas.area_id
    where not areas.is_leaf and coalesce(used.reason = 'part_of_merged', true)
        and used.study_id in (select study_id from {{ ref('int_popest__area_changes') }}) and (
            used.table_name like 'postcensal%' or used.table_name like 'control%'
            or used.table_name like 'published%' or used.table_name = 'indicators'
            or used.table_name = 'census_characteristics' or used.kind = 'special'
        )
    union all
    -- A control counts even where a wrong reading has made it one that cannot be met.
    select controls.study_id, controls.area_id, controls.boundaries_date
    from {{ ref('int_popest__completed_figures') }} as controls
    inner join {{ ref('int_popest__studies') }} as studies on controls.study_id = studies.study_id
    where controls.source = 'control'
        and controls.figure_date between studies.start_date and studies.last_date
)

select study_id, area_id, min(boundaries_date) as boundaries_date from moving
group by study_id, area_id
