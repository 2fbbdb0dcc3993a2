{{ config(enabled=popest.is_given('unscaled_cells')) }}

with cells as (
    select cells.*, labels.cell
    from {{ ref('int_popest__scaled_cells') }} as cells
    inner join {{ ref('int_popest__cells') }} as labels on cells.cell_id = labels.cell_id
)

select {{ popest.issue(
    severity='error', check='missing_indicator', table='indicators', date='estimate_date',
    kind='gap',
    problem='{area_id} has no {indicator} for the cell {cell} in {year(estimate_date)}, for '
        '{estimate_date}.',
    remedy='Add the row. If the figure is truly none, give 0.'
) }}
from cells
where value is null
union all
select distinct {{ popest.issue(
    severity='error', check='uncarried_control', table='indicators', date='estimate_date',
    problem='{area_id} has people on {estimate_date}, but none in any cell.',
    remedy='Correct its indicator by age and sex.'
) }}
from cells
where value is not null and rounded is null
union all
select distinct {{ popest.issue(
    severity='warning', check='held_cell', table='indicators',
    problem='The cell {cell} of {area_id} had people but no applicants in the census year, so '
        'its count is held.',
    remedy='Check the indicator, or use wider age groups.'
) }}
from cells
where rule like 'held%'
