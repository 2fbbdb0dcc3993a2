{{ config(post_hook="{{ popest.append_issues(ref('popest', 'input_issues'), this) }}") }}
{% set day = ['study_id', 'estimate_date', 'measure'] %}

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
    select distinct {{ popest.listed(day) }}control_id as area_id
    from benched
    where value is null and control_id is not null
),

issues as (
    select {{ popest.issue('error', 'negative_result', 'At the step "{step}", the {measure} of {area_id} on {estimate_date} is {#value}.',
        'Check the losses given for it: demolitions, annexations, new cities, and any control that is below its parts.',
        date='estimate_date') }}
    from results
    where role != 'step' and value < 0
    union all
    select {{ popest.issue('error', 'negative_result', 'The control of {area_id} on {estimate_date} is below its group quarters.',
        'Correct the control.', 'control_totals', date='estimate_date') }}
    from controls
    where is_supplied and value < 0
    union all
    select {{ popest.issue('error', 'uncarried_control',
        'The {measure} of {area_id} on {estimate_date} is under a control, but there is nobody to scale to it.',
        'Correct the control, or give the areas or cells under it a figure above 0.', 'control_totals', date='estimate_date') }}
    from (
        select {{ popest.listed(day) }}area_id from uncarried
        union
        select {{ popest.listed(day) }}area_id from results
        where role = 'estimate' and value is null
    ) as unmet
    union all
    select {{ popest.issue('error', 'negative_result', 'The state control on {estimate_date} is below its military and group quarters.',
        'Correct the control.', 'control_totals', date='estimate_date') }}
    from {{ ref('int_popest__alaska_dolwd_2_controlled') }}
    where value < 0
)

{{ popest.with_reviews('issues') }}
