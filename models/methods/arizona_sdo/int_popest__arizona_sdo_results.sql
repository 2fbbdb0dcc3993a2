{{ config(enabled=popest.runs('arizona_sdo'), tags='arizona_sdo') }}

-- The steps, as estimate_steps lists them. Step 4 is the shared benching: a county's or state's
-- own closed series controls the areas in it.
with steps as (
    select
        study_id, area_id, estimate_date, measure, 1 as step_number, 'postcensal' as step,
        postcensal as value, origin as rule, 'postcensal' as role
    from {{ ref('int_popest__arizona_sdo_1_postcensal') }}
    union all
    select
        study_id, area_id, estimate_date, measure, 2, 'closed to the special census',
        value, rule, 'step'
    from {{ ref('int_popest__arizona_sdo_2_special_census') }}
    union all
    select
        study_id, area_id, estimate_date, measure, 3, 'closed over the decade',
        value, rule,
        case when not is_estimate_date then 'step' when is_leaf then 'estimate' else 'control' end
    from {{ ref('int_popest__arizona_sdo_3_decade') }}
)

select *, cast(null as bigint) as whole, {{ popest.fallback_warning('rule', 'value') }} as warning
from steps
