{% set cell = ['study_id', 'estimate_date', 'cell_id'] %}

with series as (
    {{ popest.cell_series('puerto_rico', 'dates.is_leaf', ['population']) }}
),

-- After the closing census, the municipios start from its counts.
straight as (
    select
        {{ popest.listed(cell, 'series') }}series.area_id,
        {{ popest.straight_line('least(series.share, 1)', 'series.opening_count', 'series.closing_count') }} as on_line,
        case when series.share > 0 and series.share < 1 then 'straight_line' else 'census count' end as rule,
        commonwealth.unrounded as control,
        commonwealth.rounded as whole_control
    from series
    inner join {{ ref('int_popest__puerto_rico_commonwealth') }} as commonwealth
        on {{ popest.same(cell, 'series', 'commonwealth') }}
),

controlled as (
    select *, {{ popest.scale_to('on_line', 'control', cell) }} as unrounded
    from straight
)

select study_id, area_id, estimate_date, cell_id, unrounded, rounded, rule, on_line
from ({{ popest.largest_remainder('controlled', 'unrounded', 'whole_control', ['area_id'], cell) }}) as rounded_cells
