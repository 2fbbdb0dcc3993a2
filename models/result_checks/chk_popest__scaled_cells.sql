{{ config(enabled=popest.is_given('unscaled_cells')) }}

with cells as (
    select cells.*, labels.cell
    from {{ ref('int_popest__scaled_cells') }} as cells
    inner join {{ ref('int_popest__cells') }} as labels on cells.cell_id = labels.cell_id
),

-- What a method says of its cells matters only for those that are published.
warned as (
    select warnings.*, cells.cell
    from ({{ popest.from_methods('cell_warnings') }}) as warnings
    inner join cells
        on warnings.study_id = cells.study_id and warnings.area_id = cells.area_id
            and warnings.estimate_date = cells.estimate_date and warnings.cell_id = cells.cell_id
)

select {{ popest.issue(
    severity='error', check='missing_indicator', table='indicators', date='estimate_date',
    kind='gap',
    problem='{area_id} has no {indicator} for the cell {cell} in '
        '{extract(year from estimate_date)}, for '
        '{estimate_date}.',
    remedy='Add the row. If the figure is truly none, give 0. To move ages without the indicator, '
        'set ages to cohorts in studies.'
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
    severity='finding', check='fallback', table='indicators', cause='{warned.check_name}',
    problem='The cell {cell} of {area_id} {warning}', remedy='{warned.remedy}'
) }}
from warned
