{{ config(enabled=popest.is_given('ledger')) }}

-- The ledger accounts for every figure and every change at every level, its moves cancel, and it
-- books nothing to a control that was never given.
with figures as (
    select * from {{ ref('int_popest__ledger_figures') }}
),

entries as (
    select * from {{ ref('int_popest__ledger') }}
),

sums as (
    select study_id, area_id, estimate_date, measure, sum(value) as value from entries
    group by study_id, area_id, estimate_date, measure
),

unexplained as (
    select
        figures.*,
        case
            when abs(figures.sum_of_parts - figures.unrounded) > 0.001
                then figures.unrounded - figures.sum_of_parts
            else figures.change - coalesce(sums.value, 0)
        end as difference
    from figures
    left join sums
        on figures.study_id = sums.study_id and figures.area_id = sums.area_id
            and figures.estimate_date = sums.estimate_date and figures.measure = sums.measure
),

uncancelled as (
    select entries.*
    from entries
    inner join {{ ref('int_popest__areas') }} as areas
        on entries.study_id = areas.study_id and entries.area_id = areas.area_id
    where areas.is_top and abs(entries.value) > 0.01
        and entries.cause in ({{ popest.literals(popest.moving_causes()) }})
),

first_controls as (
    select study_id, min(estimate_date) as figure_date
    from {{ ref('int_popest__supplied_controls') }}
    group by study_id
),

-- What a control added is worked out as a remainder, so any fault in a series would pass as one.
sourceless as (
    select entries.*
    from entries
    left join first_controls
        on entries.study_id = first_controls.study_id
            and entries.estimate_date >= first_controls.figure_date
    where entries.cause = 'control' and abs(entries.value) > 0.01
        and first_controls.study_id is null
)

select {{ popest.issue(
    severity='error', check='unexplained_change', date='estimate_date',
    kind='symptom',
    problem='The {measure} of {area_id} on {estimate_date} is {#difference} off what its causes '
        'add up to.',
    remedy='This is a fault of the method, not of the input. Please report it.'
) }}
from unexplained
where difference != 0
union all
select {{ popest.issue(
    severity='error', check='unexplained_change', date='estimate_date',
    kind='symptom',
    problem='By {cause}, the {measure} of {area_id} changes by {#value} on {estimate_date}, though '
        'a move within it should cancel.',
    remedy='Check that each annexation and facility names a leaf of the study, or an area outside.'
) }}
from uncancelled
union all
select {{ popest.issue(
    severity='error', check='unexplained_change', date='estimate_date',
    kind='symptom',
    problem='The {measure} of {area_id} changes by {#value} on {estimate_date} as if by a control, '
        'but the study has none by then.',
    remedy='This is a fault of the build, not of the input. Please report it.'
) }}
from sourceless
