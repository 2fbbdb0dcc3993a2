{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

{% set smallest = popest.number_setting('warn_minimum_difference', 50) %}
{% set percent = popest.number_setting('warn_control_move_percent', 5) %}

with controls as (
    select * from {{ ref('int_popest__alaska_dolwd_controls') }}
),

lineage as (
    select * from {{ ref('int_popest__ancestors') }}
),

controlled as (
    select * from {{ ref('int_popest__alaska_dolwd_2_controlled') }}
),

moves as (
    select
        controls.study_id, controls.area_id, controls.estimate_date, controls.left_out,
        controls.value as control,
        sum(controlled.initial_estimate) as before_control,
        sum(controlled.value) as after_control,
        {{ popest.asked_if(
            popest.is_leap('sum(controlled.initial_estimate)', 'sum(controlled.value)')
        ) }}
    from controls
    inner join lineage
        on controls.study_id = lineage.study_id and controls.area_id = lineage.ancestor_id
    inner join controlled
        on controls.study_id = controlled.study_id and lineage.area_id = controlled.area_id
            and controls.estimate_date = controlled.estimate_date
    group by
        controls.study_id, controls.area_id, controls.estimate_date, controls.left_out,
        controls.value
)

select {{ popest.issue(
    severity='error', check='negative_result', table='control_totals', date='estimate_date',
    problem='The control of {area_id} on {estimate_date}, {#control + left_out}, is below the '
        '{#left_out} in its military and group quarters.',
    remedy='Correct the control.'
) }}
from moves
where control < 0
union all
select {{ popest.issue(
    severity='error', table='control_totals', date='estimate_date',
    check="{case after_control when 0 then 'uncarried_control' else 'contradictory_controls' end}",
    problem='Less military and group quarters, {area_id} on {estimate_date} is controlled to '
        '{#control}, but the areas and controls within it add up to {#after_control}.',
    remedy='Correct one, or control only one level.'
) }}
from moves
where control >= 0 and abs(after_control - control) > 0.01
union all
select {{ popest.issue(
    severity='{gravity}', check='large_control_move', table='control_totals', date='estimate_date',
    problem='The control of {area_id} on {estimate_date} moves its population less military and '
        'group quarters from {#before_control} to {#after_control}.',
    remedy='Check that the control covers the same areas and date.'
) }}
from moves
where abs(after_control - control) <= 0.01 and (
        gravity = 'question' or abs(after_control - before_control)
        > greatest({{ smallest }}, before_control * {{ percent }} / 100)
    )
