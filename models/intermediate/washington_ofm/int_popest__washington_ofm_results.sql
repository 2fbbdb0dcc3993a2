{% set role = "case when is_estimate_date then 'estimate' else 'step' end" %}
{% set people = ref('int_popest__washington_ofm_3_population') %}

with studies as (
    {{ popest.studies_of('washington_ofm') }}
),

series as (
    {{ popest.own_rows('int_popest__postcensal') }}
)

{{ popest.steps([
    popest.postcensal_step('series'),
    popest.step(ref('int_popest__washington_ofm_1_closed'), 2, 'closed', role=role,
        warning='case when postcensal > 0 or value > 0 then ' ~ popest.fallback_warning() ~ ' end'),
    popest.step(ref('int_popest__washington_ofm_2_household_size'), 3, 'household size', 'household_size',
        measure="'persons_per_household'"),
    popest.step(people, 4, 'household population', 'household_population', "'occupied units times household size'",
        "'household_population'", role),
    popest.step(people, 5, 'total population', 'population', "'households plus group quarters'", "'population'"),
    popest.step(people, 6, 'occupancy rate', 'occupancy_rate', "'occupied over all units'", "'occupancy_rate'",
        where='occupancy_rate is not null'),
]) }}
