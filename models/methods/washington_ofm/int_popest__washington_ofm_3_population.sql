{{ config(enabled=popest.runs('washington_ofm'), tags='washington_ofm') }}

-- Steps 3 and 4. Occupied units times household size, plus group quarters; and the occupancy rate.
with sizes as (
    select * from {{ ref('int_popest__washington_ofm_2_household_size') }}
),

closed as (
    select
        study_id, area_id, estimate_date,
        sum(case when measure = 'group_quarters_population' then value end) as group_quarters,
        sum(case when measure = 'housing_units' then value end) as housing_units
    from {{ ref('int_popest__washington_ofm_1_closed') }}
    group by study_id, area_id, estimate_date
)

select
    sizes.study_id,
    sizes.area_id,
    sizes.estimate_date,
    sizes.is_estimate_date,
    sizes.share,
    sizes.household_size,
    closed.group_quarters,
    sizes.occupied_units * sizes.household_size as household_population,
    sizes.occupied_units * sizes.household_size + closed.group_quarters as population,
    sizes.occupied_units / nullif(closed.housing_units, 0) as occupancy_rate
from sizes
inner join closed
    on sizes.study_id = closed.study_id and sizes.area_id = closed.area_id
        and sizes.estimate_date = closed.estimate_date
