{{ config(enabled=popest.runs('washington_ofm'), tags='washington_ofm') }}

-- The steps, as estimate_steps lists them.
with closed as (
    select * from {{ ref('int_popest__washington_ofm_1_closed') }}
),

people as (
    select * from {{ ref('int_popest__washington_ofm_3_population') }}
),

steps as (
    select
        study_id, area_id, estimate_date, 2 as step_number, 'closed' as step, measure, value, rule,
        case when is_estimate_date then 'estimate' else 'step' end as role,
        case
            when postcensal > 0 or value > 0 then {{ popest.fallback_warning('rule', 'value') }}
        end as warning
    from closed
    union all
    select
        study_id, area_id, estimate_date, 1, 'postcensal', measure, postcensal, origin,
        'postcensal', null
    from closed
    union all
    select
        study_id, area_id, estimate_date, 3, 'household size',
        'persons_per_household', household_size, rule, 'step', null
    from {{ ref('int_popest__washington_ofm_2_household_size') }}
    union all
    select
        study_id, area_id, estimate_date, 4, 'household population',
        'household_population', household_population, 'occupied units times household size',
        case when is_estimate_date then 'estimate' else 'step' end, null
    from people
    union all
    select
        study_id, area_id, estimate_date, 5, 'total population',
        'population', population, 'households plus group quarters', 'step', null
    from people
    union all
    select
        study_id, area_id, estimate_date, 6, 'occupancy rate',
        'occupancy_rate', occupancy_rate, 'occupied over all units', 'step', null
    from people
    where occupancy_rate is not null
)

select *, cast(null as bigint) as whole
from steps
