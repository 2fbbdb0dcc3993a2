{{ config(enabled=popest.is_given('leaf_cells')) }}

with top_margin as (
    select * from {{ ref('int_popest__top_margin') }}
),

tables as (
    select distinct study_id, estimate_date, control_key from {{ ref('int_popest__cell_dates') }}
),

failures as (
    select study_id, estimate_date, failure from {{ ref('int_popest__raked_states') }}
    where failure is not null
    union all
    select tables.study_id, tables.estimate_date, raked.failure
    from {{ ref('int_popest__raked_leaves') }} as raked
    inner join tables on raked.control_key = tables.control_key
    where raked.failure is not null
),

explained as (
    select
        study_id,
        estimate_date,
        split_part(failure, chr(31), 1) as kind,
        split_part(failure, chr(31), 2) as fault,
        split_part(failure, chr(31), 3) as advice
    from failures
)

select {{ popest.issue(
    severity='error', check='{kind}', table='census_characteristics', area=none,
    date='estimate_date', problem='{fault}', remedy='{advice}'
) }}
from explained
union all
select distinct {{ popest.issue(
    severity='error', check='uncarried_control', table='control_totals', date='estimate_date',
    problem='{area_id} has {measure} on {estimate_date}, but none in any cell.',
    remedy='Correct the control, or its characteristics.'
) }}
from top_margin
where rounded is null
