{% set key = ['study_id', 'area_id', 'estimate_date'] %}

with closed as (
    select
        {{ popest.listed(key) }}
        {{ popest.measure_of('group_quarters_population') }} as group_quarters_population,
        {{ popest.measure_of('housing_units') }} as housing_units
    from {{ ref('int_popest__washington_ofm_1_closed') }}
    group by {{ key | join(', ') }}
)

select
    {{ popest.listed(key, 'sizes') }}sizes.is_estimate_date,
    sizes.occupied_units * sizes.household_size as household_population,
    sizes.occupied_units * sizes.household_size + closed.group_quarters_population as population,
    sizes.occupied_units / nullif(closed.housing_units, 0) as occupancy_rate
from {{ ref('int_popest__washington_ofm_2_household_size') }} as sizes
inner join closed on {{ popest.same(key, 'sizes', 'closed') }}
