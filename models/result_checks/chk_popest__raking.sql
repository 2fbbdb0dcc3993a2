{{ config(enabled=popest.is_given('leaf_cells')) }}

with top_margin as (
    select * from {{ ref('int_popest__top_margin') }}
),

tables as (
    select distinct study_id, estimate_date, control_key from {{ ref('int_popest__cell_dates') }}
),

unraked as (
    select * from {{ ref('int_popest__unraked_leaves') }}
),

state_failures as (
    select study_id, estimate_date, failure from {{ ref('int_popest__raked_states') }}
    where failure is not null
),

-- The leaves of a state that has failed have no margin, so they fail too.
failures as (
    select * from state_failures
    union all
    select tables.study_id, tables.estimate_date, raked.failure
    from {{ ref('int_popest__raked_leaves') }} as raked
    inner join tables on raked.control_key = tables.control_key
    where raked.failure is not null and not exists (
            select 1 from state_failures
            where state_failures.study_id = tables.study_id
                and state_failures.estimate_date = tables.estimate_date
        )
),

-- Only the user's own controls are refused.
controlled as (
    select
        study_id, area_id, estimate_date, residence_group,
        sum(unscaled) as control, sum(unrounded) as reached
    from top_margin
    where rule = 'control_characteristics'
    group by study_id, area_id, estimate_date, residence_group
),

explained as (
    select distinct
        failures.study_id,
        failures.estimate_date,
        split_part(failures.failure, chr(31), 1) as kind,
        split_part(failures.failure, chr(31), 2) as fault,
        split_part(failures.failure, chr(31), 3) as advice
    from failures
    inner join controlled
        on failures.study_id = controlled.study_id
            and failures.estimate_date = controlled.estimate_date
)

select {{ popest.issue(
    severity='error', check='{kind}', table='control_characteristics', area=none,
    kind="{case kind when 'margins_disagree' then 'mismatch' else 'fault' end}",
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
union all
select {{ popest.issue(
    severity='error', check='margins_disagree', table='control_characteristics',
    date='estimate_date',
    kind='mismatch',
    problem='The controlled cells of {area_id} on {estimate_date} ({residence_group}) add up to '
        '{#control}, but the other controls make that {#reached}.',
    remedy='Correct control_characteristics or control_totals, so that the two agree.'
) }}
from controlled
where abs(control - reached) > 0.01
union all
select distinct {{ popest.issue(
    severity='error', check='uncarried_control', table='census_characteristics',
    date='estimate_date',
    problem='{area_id} has {#target} people on {estimate_date} ({residence_group}), but none in '
        'any cell.',
    remedy='Correct its total or its control, or give it characteristics.'
) }}
from unraked
where rounded is null
union all
select {{ popest.issue(
    severity='finding', check='fallback', table='census_characteristics', area=none,
    date='estimate_date', value='{residence_group}', cause='unmet_margin',
    problem='On {#dates} date(s) from {estimate_date}, the cells ({residence_group}) are too sparse '
        'to meet both margins. Each area keeps its total, and the top area has their sums.',
    remedy='Nothing is needed. To keep the cells of the top area, merge the sparse groups.'
) }}
from (
    select
        study_id, residence_group,
        min(estimate_date) as estimate_date, count(distinct estimate_date) as dates
    from unraked
    group by study_id, residence_group
) as sparse
