{{ config(enabled=popest.reads('cohorts')) }}

-- The controlled cells that ages by cohort cannot meet.
with failures as (
    select distinct
        study_id, estimate_date, split_part(failure, chr(31), 1) as kind,
        split_part(failure, chr(31), 2) as fault, split_part(failure, chr(31), 3) as advice
    from {{ ref('int_popest__cohort_raked') }}
    where failure is not null
),

controlled as (
    select study_id, area_id, estimate_date, measure, total, sum(value) as control
    from {{ ref('int_popest__cohort_controls') }}
    group by study_id, area_id, estimate_date, measure, total
)

select {{ popest.issue(
    severity='error', check='{kind}', table='control_characteristics', area=none,
    date='estimate_date', problem='{fault}', remedy='{advice}'
) }}
from failures
union all
select {{ popest.issue(
    severity='error', check='margins_disagree', table='control_characteristics',
    date='estimate_date', kind='mismatch',
    problem='The controlled cells of {area_id} on {estimate_date} add up to {#control}, but its '
        '{measure} is {#total}.',
    remedy='Correct control_characteristics, or give that measure in control_totals.'
) }}
from controlled
where abs(control - total) >= 1
