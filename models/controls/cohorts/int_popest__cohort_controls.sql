{{ config(enabled=popest.reads('cohorts')) }}

-- The top area's controlled cells, rounded to the total that its areas have.
with slices as (
    select distinct study_id, area_id, slice_date, slice_id from {{ ref('int_popest__slices') }}
    where source = 'control'
),

totals as (
    select study_id, estimate_date, measure, sum(rounded) as total
    from {{ ref('int_popest__cohort_cells') }}
    group by study_id, estimate_date, measure
),

given as (
    select
        totals.*, slices.area_id, cells.cell_id, cells.cell,
        coalesce(figures.population, 0) as value
    from totals
    inner join slices
        on totals.study_id = slices.study_id and totals.estimate_date = slices.slice_date
    inner join {{ ref('int_popest__cells') }} as cells
        on totals.study_id = cells.study_id and totals.measure = cells.measure
    left join {{ ref('int_popest__cell_figures') }} as figures
        on slices.slice_id = figures.slice_id and cells.cell_id = figures.cell_id
),

scaled as (
    select
        *,
        {{ popest.scale_to('value', 'total', by=['study_id', 'estimate_date', 'measure']) }}
            as unrounded
    from given
),

rounded_cells as (
    {{ popest.largest_remainder(
        'scaled', value='unrounded', total='total', tie_break=['cell_id'],
        by=['study_id', 'estimate_date', 'measure']
    ) }}
)

select
    study_id, area_id, estimate_date, measure, cell_id, cell, value, total,
    coalesce(rounded, 0) as target
from rounded_cells
