{{ config(enabled=popest.runs('puerto_rico'), tags='puerto_rico') }}

-- Step 1. The top area by age and sex, by Das Gupta: Q * (P1 / Q1) ^ f. After the closing census,
-- P1 + Q - Q1; a cell that was empty then stays empty, since no leaf could carry it.
with series as (
    select * from {{ ref('int_popest__puerto_rico_series') }}
    where is_top
),

control_totals as (
    select * from {{ ref('int_popest__figures') }}
    where source = 'control'
),

closed as (
    select
        study_id, area_id, estimate_date, cell_id, control_slice_id,
        case
            when f <= 1 then {{ popest.close('closure') }}
            when p1 = 0 then 0
            else {{ popest.extend_additively('q', 'p1', 'q1') }}
        end as value
    from series
),

-- control_characteristics replace the cells on the dates that they are given for.
given as (
    select
        closed.study_id, closed.area_id, closed.estimate_date, closed.cell_id,
        case
            when closed.control_slice_id is null then closed.value
            else coalesce(control_cells.population, 0)
        end as closed,
        control_totals.population as control
    from closed
    left join {{ ref('int_popest__cell_figures') }} as control_cells
        on closed.control_slice_id = control_cells.slice_id
            and closed.cell_id = control_cells.cell_id
    left join control_totals
        on closed.study_id = control_totals.study_id and closed.area_id = control_totals.area_id
            and closed.estimate_date = control_totals.figure_date
),

scaled as (
    select
        *,
        coalesce(control, sum(closed) over (partition by study_id, estimate_date)) as total,
        case
            when control is null then closed
            else {{ popest.scale_to('closed', 'control', by=['study_id', 'estimate_date']) }}
        end as unrounded
    from given
),

rounded_cells as (
    {{ popest.largest_remainder(
        'scaled', value='unrounded', total='total', tie_break=['cell_id'],
        by=['study_id', 'estimate_date']
    ) }}
)

select study_id, area_id, estimate_date, cell_id, closed, unrounded, rounded
from rounded_cells
