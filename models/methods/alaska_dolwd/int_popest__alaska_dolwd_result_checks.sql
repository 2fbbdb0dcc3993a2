{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

{% set smallest = popest.number_setting('warn_minimum_difference', 50) %}
{% set percent = popest.number_setting('warn_control_move_percent', 5) %}

with studies as (
    select * from {{ ref('int_popest__alaska_dolwd_studies') }}
),

controlled as (
    select * from {{ ref('int_popest__alaska_dolwd_2_controlled') }}
),

moves as (
    select
        studies.study_id, studies.area_id, controlled.estimate_date,
        sum(controlled.initial_estimate) as before_control,
        sum(controlled.value) as after_control
    from controlled
    inner join studies on controlled.study_id = studies.study_id
    where not controlled.is_overlay
    group by studies.study_id, studies.area_id, controlled.estimate_date
)

select {{ popest.issue(
    severity='error', check='negative_result', table='control_totals', date='estimate_date',
    problem='The state control on {estimate_date} is below its military and group quarters.',
    remedy='Correct the control.'
) }}
from moves
where after_control < 0
union all
select {{ popest.issue(
    severity='warning', check='large_control_move', table='control_totals', date='estimate_date',
    problem='The control of {area_id} on {estimate_date} moves its population less military and '
        'group quarters from {#before_control} to {#after_control}.',
    remedy='Check that the control covers the same areas and date.'
) }}
from moves
where after_control >= 0
    and abs(after_control - before_control)
    > greatest({{ smallest }}, before_control * {{ percent }} / 100)
