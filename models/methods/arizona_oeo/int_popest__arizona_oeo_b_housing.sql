{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Steps B.2 to B.5. The housing stock, and the year's change in households by the housing unit
-- method.
with before_annexation as (
    select
        years.*,
        coalesce(
            units.housing_units - years.base_housing - units.built - units.annexed_units, 0
        ) as special_units,
        coalesce(recounts.in_new_units, years.built_in_year * years.persons_per_unit)
            as change_before_annexation
    from {{ ref('int_popest__arizona_oeo_b_years') }} as years
    left join {{ ref('int_popest__arizona_oeo_b_recounts') }} as recounts
        on years.study_id = recounts.study_id and years.area_id = recounts.area_id
            and years.year_number = recounts.year_number
            and years.people_date = recounts.special_date
    left join {{ ref('int_popest__arizona_oeo_b_specials') }} as units
        on years.study_id = units.study_id and years.area_id = units.area_id
            and years.housing_date = units.special_date
)

select
    study_id, area_id, county_id, estimate_date, year_number, base_households, base_housing,
    built, special_units, annexed_units, annexed_people, units_outside, people_outside,
    base_housing + special_units + built as housing_before_annexation,
    change_before_annexation,
    base_housing + special_units + built + annexed_units as housing_units,
    change_before_annexation + annexed_in_year as change,
    correction
from before_annexation
