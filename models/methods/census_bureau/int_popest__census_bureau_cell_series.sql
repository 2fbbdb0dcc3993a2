{{ config(
    enabled=popest.runs('census_bureau') and popest.reads('cells'), tags='census_bureau',
    materialized='view'
) }}

-- Each area's cells on each date, beside their postcensal figure and their two censuses.
with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
    where method = 'census_bureau'
),

dates as (
    select dates.*
    from {{ ref('int_popest__cell_dates') }} as dates
    inner join studies on dates.study_id = studies.study_id
)

select
    dates.study_id, dates.area_id, dates.area_key, dates.control_key, dates.estimate_date,
    dates.is_top, dates.is_leaf, dates.closure, dates.control_slice_id,
    anchors.cell_id, cells.measure, cells.residence, cells.residence_key, cells.is_type_total,
    coalesce(figures.population, 0) as q,
    dates.share as f,
    anchors.opening_count as p0,
    anchors.opening_postcensal as q0,
    anchors.closing_count as p1,
    anchors.closing_postcensal as q1
from dates
inner join {{ ref('int_popest__cell_anchors') }} as anchors on dates.area_key = anchors.area_key
inner join {{ ref('int_popest__cells') }} as cells on anchors.cell_id = cells.cell_id
left join {{ ref('int_popest__cell_figures') }} as figures
    on dates.slice_id = figures.slice_id and anchors.cell_id = figures.cell_id
