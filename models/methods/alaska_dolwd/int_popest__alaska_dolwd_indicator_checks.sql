{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

with applicants as (
    select * from {{ ref('int_popest__alaska_dolwd_applicants') }}
),

cells as (
    select cells.*, labels.cell
    from {{ ref('int_popest__alaska_dolwd_cell_applicants') }} as cells
    inner join {{ ref('int_popest__cells') }} as labels on cells.cell_id = labels.cell_id
)

select distinct {{ popest.issue(
    severity='error', check='missing_indicator', table='indicators', date='estimate_date',
    kind='gap',
    problem='{area_id} has no {indicator} in '
        '{extract(year from estimate_date)}, for {estimate_date}.',
    remedy='Add the row. If the figure is truly none, give 0.'
) }}
from applicants
where applicants is null
union all
select {{ popest.issue(
    severity='error', check='missing_indicator', table='indicators', date='estimate_date',
    kind='gap',
    problem='{area_id} has no {excluded_indicator} in '
        '{extract(year from estimate_date)}, for {estimate_date}.',
    remedy='Add the row. If the figure is truly none, give 0.'
) }}
from applicants
where needs_excluded and excluded is null
union all
select {{ popest.issue(
    severity='error', check='missing_indicator', table='indicators', date='estimate_date',
    kind='gap',
    problem='{area_id} has no {indicator} for the cell {cell} in '
        '{extract(year from estimate_date)}, for '
        '{estimate_date}.',
    remedy='Add the row. If the figure is truly none, give 0.'
) }}
from cells
where is_borough and applicants is null
union all
select {{ popest.issue(
    severity='error', check='conflicting_values', table='indicators', date='estimate_date',
    problem='{area_id} has one indicator on two dates in {extract(year from estimate_date)}.',
    remedy='Keep one date for each year.'
) }}
from applicants
where is_repeated
union all
select {{ popest.issue(
    severity='error', check='components_exceed_total', table='indicators', date='estimate_date',
    problem='{area_id} has {#excluded} excluded applicants of {#applicants}.',
    remedy='Count the excluded among all applicants too.'
) }}
from applicants
where excluded > applicants
