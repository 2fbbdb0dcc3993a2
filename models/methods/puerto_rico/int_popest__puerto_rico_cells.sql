{{ config(enabled=popest.runs('puerto_rico'), tags='puerto_rico') }}

-- Step 2. Each leaf on the straight line, P0 * (1 - f) + P1 * f, scaled to the top area cell by
-- cell. After the closing census the leaves start from its counts.
with series as (
    select * from {{ ref('int_popest__puerto_rico_series') }}
    where is_leaf
),

top_cells as (
    select * from {{ ref('int_popest__puerto_rico_top_margin') }}
),

straight as (
    select
        series.study_id, series.area_id, series.estimate_date, series.cell_id,
        {{ popest.straight_line('least(series.f, 1)', 'series.p0', 'series.p1') }} as on_line,
        case when series.f > 0 and series.f < 1 then 'straight_line' else 'census count' end
            as rule,
        top_cells.unrounded as control,
        top_cells.rounded as whole_control
    from series
    inner join top_cells
        on series.study_id = top_cells.study_id and series.estimate_date = top_cells.estimate_date
            and series.cell_id = top_cells.cell_id
),

controlled as (
    select
        *,
        {{ popest.scale_to('on_line', 'control', by=['study_id', 'estimate_date', 'cell_id']) }}
            as unrounded
    from straight
),

rounded_cells as (
    {{ popest.largest_remainder(
        'controlled', value='unrounded', total='whole_control', tie_break=['area_id'],
        by=['study_id', 'estimate_date', 'cell_id']
    ) }}
)

select study_id, area_id, estimate_date, cell_id, unrounded, rounded, rule, on_line
from rounded_cells
