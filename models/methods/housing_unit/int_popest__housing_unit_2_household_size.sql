{{ config(enabled=popest.runs('housing_unit'), tags='housing_unit') }}

-- Step 2. Persons per household on the same days. They start from step B.1's persons per unit, over
-- the occupancy of that count. A place that gives its own starts from its own census.
with occupancy as (
    select * from {{ ref('int_popest__housing_unit_1_occupancy') }}
),

own_sizes as (
    select distinct study_id, area_id from {{ ref('int_popest__housing_unit_given_rates') }}
    where household_size is not null and rate_date > census_date
),

counted as (
    select
        occupancy.*, ratios.persons_per_unit, census.household_size as census_size,
        occupancy.lender_id as occupancy_from,
        coalesce(occupancy.ratio_date, census.census_date) as anchor_date,
        coalesce(special.occupancy, occupancy.first_occupancy) as counted_occupancy,
        case
            when own_sizes.area_id is not null and occupancy.ratio_date is null
                and ratios.base_housing > 0 then ratios.base_households / ratios.base_housing
            else ratios.persons_per_unit
        end as counted_ratio
    from occupancy
    inner join {{ ref('int_popest__housing_b_persons_per_unit') }} as ratios
        on occupancy.study_id = ratios.study_id and occupancy.area_id = ratios.area_id
            and occupancy.year_number = ratios.year_number
    inner join {{ ref('int_popest__housing_unit_census_rates') }} as census
        on occupancy.study_id = census.study_id and occupancy.area_id = census.area_id
    left join occupancy as special
        on occupancy.study_id = special.study_id and occupancy.area_id = special.area_id
            and occupancy.year_number = special.year_number
            and occupancy.ratio_date = special.rate_date
    left join own_sizes
        on occupancy.study_id = own_sizes.study_id and occupancy.area_id = own_sizes.area_id
),

days as (
    select
        study_id, area_id, year_number, rate_date, is_known, occupancy, occupancy_from,
        persons_per_unit, counted_ratio, anchor_date,
        coalesce(counted_ratio / nullif(counted_occupancy, 0), census_size, 0) as anchor_value
    from counted
),

rates as (
    {{ popest.rate_on_days(
        rate='household_size',
        days='days',
        given=ref('int_popest__housing_unit_given_rates'),
        census=ref('int_popest__housing_unit_census_rates'),
        ancestors=ref('int_popest__ancestors')
    ) }}
)

-- The surplus is what each unit holds beyond step B.1's figure.
select
    study_id, area_id, year_number, rate_date, is_known, occupancy, occupancy_from,
    value as household_size, lender_id as size_from,
    counted_ratio - persons_per_unit as surplus_at_census,
    case
        when coalesce(occupancy_from, lender_id) is null then 0
        else occupancy * value - persons_per_unit
    end as surplus
from rates
