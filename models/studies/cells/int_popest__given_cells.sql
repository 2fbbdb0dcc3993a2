{{ config(enabled=popest.reads('cells'), materialized='popest_view') }}

-- Each study's people by characteristic as they were given, on its closing boundaries. It serves
-- those who only read them; the cells that are estimated are in int_popest__cell_figures.
with restated as (
    select * from {{ ref('int_popest__restated_cells') }}
),

unmoved as (
    select offered.*
    from {{ ref('int_popest__offered_slices') }} as offered
    left join (select distinct study_id, area_id, source, slice_date from restated) as moved
        on offered.study_id = moved.study_id and offered.area_id = moved.area_id
            and offered.source = moved.source and offered.slice_date = moved.slice_date
    where offered.reason is null and offered.area_id is not null and moved.area_id is null
),

cells as (
    select
        unmoved.study_id, unmoved.area_id, unmoved.source, unmoved.slice_date, cell_rows.label_id,
        cell_rows.population * unmoved.share as population
    from {{ ref('stg_popest__cell_rows') }} as cell_rows
    inner join unmoved on cell_rows.place_id = unmoved.place_id
    union all
    select study_id, area_id, source, slice_date, label_id, population from restated
)

select
    cells.study_id, cells.area_id, cells.source, cells.slice_date, labels.sex, labels.age,
    labels.race, labels.origin, labels.residence, cells.population
from cells
inner join {{ ref('stg_popest__cell_labels') }} as labels on cells.label_id = labels.label_id
where cells.source != 'indicator'
