{{ config(enabled=popest.has_input(), materialized='popest_view') }}

with long_rows as (
    select
        figures.study_id,
        figures.source,
        figures.kind,
        figures.area_id,
        figures.figure_date,
        measures.measure,
        {{ popest.measure_value('figures') }} as value,
        figures.source_file,
        figures.source_line
    from {{ ref('int_popest__figures') }} as figures
    cross join {{ popest.each_measure() }} as measures
)

select * from long_rows
where value is not null
