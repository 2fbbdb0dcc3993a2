{{ config(enabled=popest.runs('puerto_rico'), tags='puerto_rico') }}

-- Each area's cells on each date, beside their postcensal figure and their two censuses.
with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
    where method = 'puerto_rico'
),

dates as (
    select * from {{ ref('int_popest__cell_dates') }}
    where study_id in (select study_id from studies)
),

figures as (
    select * from {{ ref('int_popest__cell_figures') }}
    where slice_id in (select slice_id from dates)
)

select
    dates.study_id, dates.area_id, dates.estimate_date, dates.is_top, dates.is_leaf,
    dates.closure, dates.control_slice_id, anchors.cell_id,
    coalesce(figures.population, 0) as q,
    dates.share as f,
    anchors.opening_count as p0,
    anchors.opening_postcensal as q0,
    anchors.closing_count as p1,
    anchors.closing_postcensal as q1
from dates
inner join {{ ref('int_popest__cell_anchors') }} as anchors on dates.area_key = anchors.area_key
left join figures on dates.slice_id = figures.slice_id and anchors.cell_id = figures.cell_id
