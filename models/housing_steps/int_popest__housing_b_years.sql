{{ config(enabled=popest.is_declared('follows_housing')) }}

-- Each place's year beside the one before. The first has nothing to add.
with places as (
    select
        places.*, stock.built, stock.annexed_units, stock.annexed_people, stock.units_outside,
        stock.people_outside
    from {{ ref('int_popest__housing_b_persons_per_unit') }} as places
    inner join {{ ref('int_popest__housing_b_stock') }} as stock
        on places.study_id = stock.study_id and places.area_id = stock.area_id
            and places.estimate_date = stock.estimate_date
)

select
    study_id, area_id, county_id, estimate_date, year_number, people_date, housing_date,
    base_households, base_housing, persons_per_unit, built, annexed_units, annexed_people,
    units_outside, people_outside,
    coalesce(built - lag(built) over history, 0) as built_in_year,
    coalesce(annexed_people - lag(annexed_people) over history, 0) as annexed_in_year,
    coalesce(base_households - lag(base_households) over history, 0) as correction
from places
window history as (partition by study_id, area_id order by year_number)
