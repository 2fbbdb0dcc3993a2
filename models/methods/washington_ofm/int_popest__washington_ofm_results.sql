{{ config(enabled=popest.runs('washington_ofm'), tags='washington_ofm') }}
{% set measures = [
    'household_population', 'group_quarters_population', 'housing_units', 'occupied_units'
] %}

-- The steps, as estimate_steps lists them.
with closed as (
    select * from {{ ref('int_popest__washington_ofm_1_closed') }}
),

people as (
    select * from {{ ref('int_popest__washington_ofm_3_population') }}
),

counted as (
    select
        specials.study_id, specials.area_id, specials.estimate_date, specials.census_date,
        measures.measure, {{ popest.measure_value('specials', names=measures) }} as value
    from {{ ref('int_popest__washington_ofm_4_special_census') }} as specials
    cross join {{ popest.each_measure(measures) }} as measures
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

-- An estimate that a special census replaces stays as a step.
select
    steps.study_id, steps.area_id, steps.estimate_date, steps.step_number, steps.step,
    steps.measure, steps.value, steps.rule,
    case when counted.value is null then steps.role else 'step' end as role,
    steps.warning, cast(null as bigint) as whole
from steps
left join counted
    on steps.study_id = counted.study_id and steps.area_id = counted.area_id
        and steps.estimate_date = counted.estimate_date and steps.measure = counted.measure
        and steps.role = 'estimate'
union all
select
    counted.study_id, counted.area_id, counted.estimate_date, 7, 'special census',
    counted.measure, counted.value, 'counted on ' || {{ popest.as_text('counted.census_date') }},
    'estimate',
    case
        when counted.census_date != counted.estimate_date
            and counted.measure = 'household_population'
            then 'The special census of another day of that year stands in for the estimate.'
    end,
    null
from counted
inner join steps
    on counted.study_id = steps.study_id and counted.area_id = steps.area_id
        and counted.estimate_date = steps.estimate_date and counted.measure = steps.measure
where counted.value is not null and steps.role = 'estimate'
