{{ config(enabled=popest.runs('housing_unit'), tags='housing_unit') }}

-- Step 3. What the rates add to step B.5's change, so that households come to units times occupancy
-- times household size. Annexed units bring their own people, and follow the rates from then on.
with rates as (
    select * from {{ ref('int_popest__housing_unit_2_household_size') }}
),

years as (
    select
        housing.study_id, housing.area_id, housing.estimate_date, housing.year_number,
        housing.housing_units, housing.built, housing.annexed_units, rates.is_known,
        rates.occupancy, rates.occupancy_from, rates.household_size, rates.size_from, rates.surplus,
        housing.housing_units * rates.surplus - housing.base_housing * rates.surplus_at_census
            as since_census
    from {{ ref('int_popest__housing_b_units') }} as housing
    inner join rates
        on housing.study_id = rates.study_id and housing.area_id = rates.area_id
            and housing.year_number = rates.year_number and housing.estimate_date = rates.rate_date
),

-- Each year goes on from the one before, or from a special census that it takes up.
counts as (
    select
        rates.*, specials.built, specials.annexed_units,
        years.housing_units - (years.built - specials.built)
        - (years.annexed_units - specials.annexed_units) as housing_units
    from {{ ref('int_popest__housing_b_recounts') }} as recounts
    inner join {{ ref('int_popest__housing_b_specials') }} as specials
        on recounts.study_id = specials.study_id and recounts.area_id = specials.area_id
            and recounts.special_date = specials.special_date
    inner join rates
        on recounts.study_id = rates.study_id and recounts.area_id = rates.area_id
            and recounts.year_number = rates.year_number and recounts.special_date = rates.rate_date
    inner join years
        on recounts.study_id = years.study_id and recounts.area_id = years.area_id
            and recounts.year_number = years.year_number
    where recounts.change_since is not null
),

compared as (
    select
        years.*,
        years.housing_units - years.annexed_units
        + coalesce(counts.annexed_units, earlier.annexed_units) as units,
        coalesce(counts.housing_units, earlier.housing_units) as earlier_units,
        coalesce(counts.occupancy, earlier.occupancy) as earlier_occupancy,
        coalesce(counts.household_size, earlier.household_size) as earlier_size,
        coalesce(counts.surplus, earlier.surplus) as earlier_surplus
    from years
    left join years as earlier
        on years.study_id = earlier.study_id and years.area_id = earlier.area_id
            and years.year_number = earlier.year_number + 1
    left join counts
        on years.study_id = counts.study_id and years.area_id = counts.area_id
            and years.year_number = counts.year_number
),

-- New units come at the earlier rates. Then occupancy changes, and then household size.
parts as (
    select
        *,
        coalesce((units - earlier_units) * earlier_surplus, 0) as by_housing,
        coalesce(units * (surplus - earlier_surplus), 0) as by_rates,
        coalesce(case
            when size_from is null then units * (surplus - earlier_surplus)
            else units * (occupancy - earlier_occupancy) * earlier_size
        end, 0) as by_occupancy
    from compared
)

select
    study_id, area_id, estimate_date, year_number, is_known, occupancy, occupancy_from,
    household_size, size_from, since_census, housing_units * occupancy as occupied_units,
    by_housing, by_occupancy,
    case when abs(by_rates - by_occupancy) > 1e-7 then by_rates - by_occupancy else 0 end
        as by_household_size
from parts
