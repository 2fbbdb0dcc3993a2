{{ config(enabled=popest.has_input(), schema='popest_checks') }}

with results as (
    select * from {{ ref('int_popest__method_results') }}
),

controls as (
    select * from {{ ref('int_popest__controls') }}
    where not yields
),

lineage as (
    select * from {{ ref('int_popest__ancestors') }}
),

-- A series carries a fault into its later years, so only its first date is reported.
faults as (
    select
        *,
        estimate_date = min(estimate_date) over (partition by study_id, area_id, measure, step)
            as is_first
    from results
    where role not in ('step', 'basis') and value < 0 or role = 'estimate' and value is null
),

-- Benching keeps every lower control, so one that cannot hold beside them is missed.
missed as (
    select
        controls.study_id, controls.area_id, controls.estimate_date, controls.measure,
        controls.value, controls.origin, controls.source_file, controls.source_line,
        sum(benched.value) as reached
    from controls
    inner join lineage
        on controls.study_id = lineage.study_id and controls.area_id = lineage.ancestor_id
    inner join {{ ref('int_popest__benched') }} as benched
        on controls.study_id = benched.study_id and lineage.area_id = benched.area_id
            and controls.estimate_date = benched.estimate_date
            and controls.measure = benched.measure
    where controls.study_id not in (select study_id from faults)
    group by
        controls.study_id, controls.area_id, controls.estimate_date, controls.measure,
        controls.value, controls.origin, controls.source_file, controls.source_line
    having abs(sum(benched.value) - controls.value) > 0.01
),

-- One that is missed upsets those above it too.
lowest as (
    select * from missed
    where not exists (
            select 1 from missed as beneath
            inner join lineage
                on beneath.study_id = lineage.study_id and beneath.area_id = lineage.area_id
            where beneath.study_id = missed.study_id and lineage.ancestor_id = missed.area_id
                and beneath.estimate_date = missed.estimate_date and lineage.distance > 0
        )
)

select {{ popest.issue(
    severity='error', check='negative_result', date='estimate_date',
    problem='At the step "{step}", the {measure} of {area_id} on {estimate_date} is {#value}.',
    remedy='Check the losses given for it: demolitions, annexations, new cities, and any '
        'control or count that is below its parts.'
) }}
from faults
where value < 0 and is_first
union all
select {{ popest.issue(
    severity='error', check='uncarried_control', table='control_totals', date='estimate_date',
    problem='The {measure} of {area_id} on {estimate_date} is under a control, but there is '
        'nobody to scale to it.',
    remedy='Correct the control, or give the areas or cells under it a figure above 0.'
) }}
from faults
where value is null and is_first
union all
select {{ popest.issue(
    severity='error', check='uncarried_control', table='control_totals', date='estimate_date',
    value='{#value}', located=true,
    problem='The {measure} of {area_id} on {estimate_date} is controlled to {#value}, but comes to '
        '0, so there is nobody to scale to it.',
    remedy='Correct the control, or give the areas or cells under it a figure above 0.'
) }}
from lowest
where reached = 0
union all
select {{ popest.issue(
    severity='error', check='contradictory_controls', table='control_totals', date='estimate_date',
    value='{#value}', located=true,
    problem='The {measure} of {area_id} on {estimate_date} is controlled to {#value} by {origin}, '
        'but the controls and held figures within it add up to {#reached}.',
    remedy="{case origin when 'the method' then 'Correct the lower controls, or give this area a "
        "control of its own.' else 'Correct one, or control only one level.' end}"
) }}
from lowest
where reached != 0
