{{ config(enabled=popest.runs('components'), tags='components') }}

-- The steps, as estimate_steps lists them.
with years as (
    select * from {{ ref('int_popest__components_4_carried') }}
    where year_number > 0
),

flows as (
    {{ popest.component_entries('years') }}
),

steps as (
    select
        study_id, area_id, estimate_date, 1 as step_number, 'previous estimate' as step,
        'population' as measure, value - change - correction as value,
        'under its controls' as rule, 'step' as role
    from years
    where not is_first
    union all
    select
        study_id, area_id, estimate_date, 2, replace(cause, '_', ' '),
        'population_change', people, 'sum since the previous estimate', 'step'
    from flows
    where people != 0
    union all
    select
        study_id, area_id, estimate_date, 3, 'late adjustments',
        'population_change', correction, 'first applied since the previous estimate', 'step'
    from years
    where correction != 0
    union all
    select
        study_id, area_id, estimate_date, 4, 'uncontrolled', 'population', value,
        case when is_first then 'adjusted census' else 'previous estimate plus change' end,
        'estimate'
    from years
)

select *, cast(null as bigint) as whole, {{ popest.as_text('null') }} as warning
from steps
