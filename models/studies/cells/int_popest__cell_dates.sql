{{ config(enabled=popest.reads('cells')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
    where cells in ('own_series', 'top_series')
),

slices as (
    select distinct
        slices.study_id, slices.area_id, slices.area_key, slices.is_top, slices.source,
        slices.slice_date, slices.slice_id
    from {{ ref('int_popest__slices') }} as slices
    inner join studies on slices.study_id = studies.study_id
),

-- The top area may have more dates than its leaves, as the nation has months.
dates as (
    select study_id, is_top, slice_date as estimate_date from slices
    where source = 'postcensal'
    union
    select
        slices.study_id, slices.is_top, studies.start_date
    from slices inner join studies on slices.study_id = studies.study_id
    union
    select
        slices.study_id, slices.is_top, studies.end_date
    from slices inner join studies on slices.study_id = studies.study_id
),

areas as (
    select distinct study_id, area_id, area_key, is_top from slices
),

-- After the closing census a leaf is controlled within its state, which is its parent.
wanted as (
    select distinct
        areas.study_id, areas.area_id, areas.area_key, areas.is_top, dates.estimate_date,
        places.is_leaf,
        case
            when dates.estimate_date > studies.end_date
                then coalesce(places.parent_id, places.area_id)
        end as state_id
    from areas
    inner join studies on areas.study_id = studies.study_id
    inner join dates on areas.study_id = dates.study_id
    inner join {{ ref('int_popest__areas') }} as places
        on areas.study_id = places.study_id and areas.area_id = places.area_id
    where case
            when studies.cells = 'top_series' then dates.is_top
            else areas.is_top or not dates.is_top
        end
),

area_sizes as (
    select area_key, count(*) as cells from {{ ref('int_popest__cell_anchors') }}
    group by area_key
),

slice_sizes as (
    select slice_id, count(*) as cells from {{ ref('int_popest__cell_figures') }}
    group by slice_id
)

select
    wanted.*,
    {{ popest.number_of(['wanted.study_id', 'wanted.estimate_date', 'wanted.state_id']) }}
        as control_key,
    studies.method,
    studies.cells,
    studies.closure,
    {{ popest.elapsed_share('wanted.estimate_date', 'studies.start_date', 'studies.end_date') }}
        as share,
    postcensal.slice_id,
    control.slice_id as control_slice_id,
    (slice_sizes.cells is distinct from area_sizes.cells) as lacks_cells
from wanted
inner join studies on wanted.study_id = studies.study_id
left join slices as postcensal
    on wanted.area_key = postcensal.area_key and wanted.estimate_date = postcensal.slice_date
        and postcensal.source = 'postcensal'
left join slices as control
    on wanted.area_key = control.area_key and wanted.estimate_date = control.slice_date
        and control.source = 'control'
left join area_sizes on wanted.area_key = area_sizes.area_key
left join slice_sizes on postcensal.slice_id = slice_sizes.slice_id
