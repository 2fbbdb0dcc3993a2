{{ config(enabled=popest.has_input()) }}
{% set smallest = popest.number_setting('warn_minimum_difference', 50) %}
{% set percent = popest.number_setting('warn_closure_error_percent', 10) %}

with method_warnings as (
    select
        study_id, area_id, measure, step, warning, min(estimate_date) as estimate_date,
        count(*) as dates
    from {{ ref('int_popest__method_results') }}
    where warning is not null
    group by study_id, area_id, measure, step, warning
)

select {{ popest.issue(
    severity='warning', check='special_treatment', date='estimate_date',
    problem='{area_id}, {measure}, step "{step}", on {dates} date(s) from {estimate_date}: '
        '{warning}',
    remedy='See estimate_steps, and check the inputs of the area.'
) }}
from method_warnings
union all
select {{ popest.issue(
    severity='warning', check='large_closure_error', table='postcensal_estimates',
    date='census_date',
    problem='The postcensal {measure} of {area_id} is {#postcensal}, {#percent_error}% from '
        'the count of {#census} on {census_date}.',
    remedy='Check that both are on the same boundaries.'
) }}
from {{ ref('int_popest__closure_errors') }}
where abs(error) > greatest({{ smallest }}, census * {{ percent }} / 100)
