{{ config(enabled=popest.is_declared('follows_housing')) }}

-- Steps B.2 to B.5. The housing stock, and the year's change in households by the housing unit
-- method.
with controlled as (
    select
        years.study_id, years.area_id, years.year_number,
        sum(case
            when controls.counted_on >= coalesce(years.housing_date, controls.counted_on)
                then controls.added
        end) as units,
        -- The units bring their people, unless those are counted on the same day.
        sum(case
            when controls.estimate_date = years.estimate_date and years.year_number > 0
                and coalesce(years.people_date < years.estimate_date, true)
                then controls.added * years.persons_per_unit
        end) as people
    from {{ ref('int_popest__housing_b_years') }} as years
    inner join {{ ref('int_popest__housing_b_controls') }} as controls
        on years.study_id = controls.study_id and years.area_id = controls.area_id
            and years.estimate_date >= controls.estimate_date
    group by years.study_id, years.area_id, years.year_number
),

before_annexation as (
    select
        years.*,
        coalesce(controlled.units, 0) as controlled_units,
        coalesce(controlled.people, 0) as controlled_people,
        coalesce(
            units.housing_units - years.base_housing - units.built - units.annexed_units, 0
        ) as special_units,
        coalesce(recounts.in_new_units, years.built_in_year * years.persons_per_unit)
            as change_before_annexation
    from {{ ref('int_popest__housing_b_years') }} as years
    left join {{ ref('int_popest__housing_b_recounts') }} as recounts
        on years.study_id = recounts.study_id and years.area_id = recounts.area_id
            and years.year_number = recounts.year_number
            and years.people_date = recounts.special_date
    left join {{ ref('int_popest__housing_b_specials') }} as units
        on years.study_id = units.study_id and years.area_id = units.area_id
            and years.housing_date = units.special_date
    left join controlled
        on years.study_id = controlled.study_id and years.area_id = controlled.area_id
            and years.year_number = controlled.year_number
)

select
    study_id, area_id, county_id, estimate_date, year_number, base_households, base_housing,
    built, special_units, annexed_units, annexed_people, units_outside, people_outside,
    controlled_units, controlled_people,
    base_housing + special_units + controlled_units + built as housing_before_annexation,
    change_before_annexation,
    base_housing + special_units + controlled_units + built + annexed_units as housing_units,
    change_before_annexation + annexed_in_year as change,
    correction
from before_annexation
