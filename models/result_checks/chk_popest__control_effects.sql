{{ config(enabled=popest.has_input()) }}
{% set smallest = popest.number_setting('warn_minimum_difference', 50) %}
{% set percent = popest.number_setting('warn_control_move_percent', 5) %}

with moves as (
    select
        study_id, control_id as area_id, estimate_date, measure,
        sum(unbenched) as before_control, sum(value) as after_control,
        {{ popest.asked_if(popest.is_leap('sum(unbenched)', 'sum(value)')) }}
    from {{ ref('int_popest__benched') }}
    where control_id is not null
    group by study_id, control_id, estimate_date, measure
),

controls as (
    select * from {{ ref('int_popest__supplied_controls') }}
    where is_applied or is_used_by_method
),

control_dates as (
    select
        totals.study_id, totals.area_id, totals.measure, totals.estimate_date,
        controls.value is not null as is_given,
        controls.value is not null or studies.expects_top_control and own.value is not null
        or totals.estimate_date in (studies.start_date, studies.end_date)
        and (
            studies.closure is not null
            or totals.estimate_date = studies.start_date and studies.uses_censuses
        ) as is_covered
    from {{ ref('int_popest__totals') }} as totals
    inner join {{ ref('int_popest__checked_studies') }} as studies
        on totals.study_id = studies.study_id
    left join controls
        on totals.study_id = controls.study_id and totals.area_id = controls.area_id
            and totals.measure = controls.measure and totals.estimate_date = controls.estimate_date
    left join {{ ref('int_popest__controls') }} as own
        on totals.study_id = own.study_id and totals.area_id = own.area_id
            and totals.measure = own.measure and totals.estimate_date = own.estimate_date
    where studies.expects_top_control and totals.area_id = studies.top_id
        and totals.measure = 'population'
        or exists (
            select 1 from controls as any_date
            where totals.study_id = any_date.study_id and totals.area_id = any_date.area_id
                and totals.measure = any_date.measure
        )
),

runs as (
    select
        *,
        estimate_date > min(case when is_given then estimate_date end) over series
        and estimate_date < max(case when is_given then estimate_date end) over series as is_inside
    from control_dates
    window series as (partition by study_id, area_id, measure)
),

-- One control alone, such as a challenge, is ordinary. A gap inside a run of them is not.
uncontrolled as (
    select
        study_id, area_id, measure, count(*) as dates, min(estimate_date) as estimate_date,
        {{ popest.asked_if('is_inside') }}
    from runs
    where not is_covered
    group by study_id, area_id, measure, is_inside
)

select {{ popest.issue(
    severity='{gravity}', check='large_control_move', table='control_totals', date='estimate_date',
    problem='The control of {area_id} on {estimate_date} moves its {measure} from '
        '{#before_control} to {#after_control}.',
    remedy='Check that the control covers the same areas and date.'
) }}
from moves
where gravity = 'question' or abs(after_control - before_control)
    > greatest({{ smallest }}, before_control * {{ percent }} / 100)
union all
select {{ popest.issue(
    severity='{gravity}', check='missing_rows', table='control_totals', date='estimate_date',
    cause='partly_controlled',
    problem='The {measure} of {area_id} has no control on {dates} date(s), the first being '
        '{estimate_date}, so the series may step there.',
    remedy='Add them.'
) }}
from uncontrolled
