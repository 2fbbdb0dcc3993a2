{{ config(enabled=popest.has_input()) }}

with method_warnings as (
    select
        study_id, area_id, measure, step, warning, min(estimate_date) as estimate_date,
        count(*) as dates
    from {{ ref('int_popest__method_results') }}
    where warning is not null
    group by study_id, area_id, measure, step, warning
)

select {{ popest.issue(
    severity='finding', check='fallback', date='estimate_date', cause='special_treatment',
    problem='{area_id}, {measure}, step "{step}", on {dates} date(s) from {estimate_date}: '
        '{warning}',
    remedy='See estimate_steps, and check the inputs of the area.'
) }}
from method_warnings
