{{ config(enabled=popest.runs('housing_unit'), tags='housing_unit') }}

-- The steps, as estimate_steps lists them. Occupied units are given if every place's are known.
with rates as (
    select
        *,
        bool_and(is_known) over (partition by study_id) as has_occupied,
        case
            when occupancy_from = area_id then 'housing_rates'
            else coalesce('in proportion to that of ' || occupancy_from, 'held at the census')
        end as occupancy_rule,
        case
            when size_from = area_id then 'housing_rates'
            else coalesce('in proportion to that of ' || size_from, 'held at the census')
        end as size_rule
    from {{ ref('int_popest__housing_unit_3_changes') }}
    where year_number > 0
),

steps as (
    select * from {{ ref('int_popest__housing_steps') }}
    where study_id in (select study_id from {{ ref('int_popest__housing_unit_studies') }})
    union all
    {{ popest.household_steps(
        ref('int_popest__housing_unit_4_households'), ref('int_popest__housing_unit_starts')
    ) }}
    union all
    select
        study_id, area_id, estimate_date, 24, '1 occupancy',
        'occupancy_rate', occupancy, occupancy_rule, 'step', null
    from rates
    where is_known
    union all
    select
        study_id, area_id, estimate_date, 24, '1 occupied units',
        'occupied_units', occupied_units, 'units times occupancy', 'estimate', null
    from rates
    where has_occupied
    union all
    select
        study_id, area_id, estimate_date, 24, '2 household size',
        'persons_per_household', household_size, size_rule, 'step', null
    from rates
    where is_known
    union all
    select
        study_id, area_id, estimate_date, 25, '3 change by the rates', 'household_change',
        by_housing + by_occupancy + by_household_size, 'beyond the persons per unit of B.1', 'step',
        null
    from rates
    where coalesce(occupancy_from, size_from) is not null
    union all
    select
        study_id, area_id, estimate_date, 25, '3 rates since the census', 'household_change',
        since_census, 'units times what each holds beyond B.1', 'basis', null
    from rates
)

select *, cast(null as bigint) as whole
from steps
