{% set table = ['study_id', 'area_id', 'estimate_date'] %}

with series as (
    {{ popest.cell_series('puerto_rico', 'dates.is_top', ['population']) }}
),

closed as (
    select {{ popest.listed(table) }}cell_id, measure, control_slice_id, {{ popest.top_cell_columns() }}
    from series
),

with_totals as (
    select
        cells.*,
        controls.population as control,
        coalesce(controls.population, sum(cells.value) over (partition by cells.study_id, cells.estimate_date)) as total
    from ({{ popest.controlled_top_cells('closed') }}) as cells
    left join {{ ref('int_popest__figures') }} as controls
        on cells.study_id = controls.study_id and cells.area_id = controls.area_id
            and cells.estimate_date = controls.figure_date and controls.source = 'control'
),

scaled as (
    select *, case when control is null then value else {{ popest.scale_to('value', 'control', table) }} end as unrounded
    from with_totals
)

select {{ popest.listed(table) }}cell_id, value as closed, unrounded, rounded, rule
from ({{ popest.largest_remainder('scaled', 'unrounded', 'total', ['cell_id'], table) }}) as rounded_cells
