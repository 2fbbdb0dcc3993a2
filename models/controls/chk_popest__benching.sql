{{ config(enabled=popest.has_input(), schema='popest_checks') }}

with results as (
    select * from {{ ref('int_popest__method_results') }}
),

controls as (
    select * from {{ ref('int_popest__controls') }}
),

benched as (
    select * from {{ ref('int_popest__benched') }}
),

uncarried as (
    select distinct study_id, estimate_date, measure, control_id as area_id
    from benched
    where value is null and control_id is not null
)

select {{ popest.issue(
    severity='error', check='negative_result', date='estimate_date',
    problem='At the step "{step}", the {measure} of {area_id} on {estimate_date} is {#value}.',
    remedy='Check the losses given for it: demolitions, annexations, new cities, and any '
        'control that is below its parts.'
) }}
from results
where role != 'step' and value < 0
union all
select {{ popest.issue(
    severity='error', check='negative_result', table='control_totals', date='estimate_date',
    problem='The control of {area_id} on {estimate_date} is below its group quarters.',
    remedy='Correct the control.'
) }}
from controls
where is_supplied and value < 0
union all
select {{ popest.issue(
    severity='error', check='uncarried_control', table='control_totals', date='estimate_date',
    problem='The {measure} of {area_id} on {estimate_date} is under a control, but there is '
        'nobody to scale to it.',
    remedy='Correct the control, or give the areas or cells under it a figure above 0.'
) }}
from (
    select study_id, estimate_date, measure, area_id from uncarried
    union
    select study_id, estimate_date, measure, area_id from results
    where role = 'estimate' and value is null
) as unmet
