{{ config(
    enabled=popest.runs('census_bureau') and popest.reads('cells'), tags='census_bureau',
    materialized='popest_unstored_view'
) }}

-- Each area's cells on each date, beside their postcensal figure and their two censuses.
with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
    where method = 'census_bureau'
),

short_slices as (
    select distinct area_key, slice_id from {{ ref('int_popest__cell_dates') }}
    where lacks_cells
),

series as (
    select figures.slice_id, coalesce(figures.population, 0) as q, anchors.*
    from {{ ref('int_popest__cell_figures') }} as figures
    inner join {{ ref('int_popest__cell_anchors') }} as anchors
        on figures.area_key = anchors.area_key and figures.cell_id = anchors.cell_id
    union all
    -- A cell with no postcensal figure is 0.
    select short_slices.slice_id, 0 as q, anchors.*
    from short_slices
    inner join {{ ref('int_popest__cell_anchors') }} as anchors
        on short_slices.area_key = anchors.area_key
    left join (
        select slice_id, cell_id from {{ ref('int_popest__cell_figures') }}
        where slice_id in (select slice_id from short_slices)
    ) as given on short_slices.slice_id = given.slice_id and anchors.cell_id = given.cell_id
    where given.cell_id is null
)

select
    dates.study_id, dates.area_id, dates.area_key, dates.control_key, dates.estimate_date,
    dates.is_top, dates.is_leaf, dates.closure, dates.control_slice_id,
    series.cell_id, cells.measure, cells.residence, cells.residence_key, cells.is_type_total,
    series.q,
    dates.share as f,
    series.opening_count as p0,
    series.opening_postcensal as q0,
    series.closing_count as p1,
    series.closing_postcensal as q1
from series
inner join {{ ref('int_popest__cell_dates') }} as dates
    on series.area_key = dates.area_key and (series.slice_id is not distinct from dates.slice_id)
inner join studies on dates.study_id = studies.study_id
inner join {{ ref('int_popest__cells') }} as cells on series.cell_id = cells.cell_id
