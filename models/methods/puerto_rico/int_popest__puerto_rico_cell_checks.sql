{{ config(enabled=popest.runs('puerto_rico'), tags='puerto_rico') }}

with top_cells as (
    select * from {{ ref('int_popest__puerto_rico_top_margin') }}
),

leaves as (
    select * from {{ ref('int_popest__puerto_rico_cells') }}
),

uncarried as (
    select top_cells.*, labels.cell
    from top_cells
    inner join {{ ref('int_popest__cells') }} as labels on top_cells.cell_id = labels.cell_id
    left join leaves
        on top_cells.study_id = leaves.study_id and top_cells.estimate_date = leaves.estimate_date
            and top_cells.cell_id = leaves.cell_id
    where leaves.cell_id is null and top_cells.rounded > 0
)

select {{ popest.issue(
    severity='error', check='uncarried_control', table='census_characteristics',
    date='estimate_date',
    problem='The cell {cell} has {#rounded} people on {estimate_date}, but no area under {area_id} '
        'has any at a census.',
    remedy='Correct the counts, or merge the group with another.'
) }}
from uncarried
