{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Steps B.2 to B.5. The housing stock, and the year's change in households by the housing unit
-- method.
with specials as (
    select * from {{ ref('int_popest__arizona_oeo_b_specials') }}
),

places as (
    select
        places.*, stock.built, stock.annexed_units, stock.annexed_people, stock.units_outside,
        stock.people_outside
    from {{ ref('int_popest__arizona_oeo_b_persons_per_unit') }} as places
    inner join {{ ref('int_popest__arizona_oeo_b_stock') }} as stock
        on places.study_id = stock.study_id and places.area_id = stock.area_id
            and places.estimate_date = stock.estimate_date
),

-- Each year beside the one before. The first has nothing to add.
years as (
    select
        *,
        coalesce(lag(built) over history, built) as built_before,
        coalesce(lag(persons_per_unit) over history, persons_per_unit) as ratio_before,
        coalesce(annexed_people - lag(annexed_people) over history, 0) as annexed_in_year,
        coalesce(base_households - lag(base_households) over history, 0) as correction,
        lag(estimate_date) over history as previous_date,
        year_number > 0 and (people_date is distinct from lag(people_date) over history)
            as is_recounted
    from places
    window history as (partition by study_id, area_id order by year_number)
),

-- B.2 and B.4. The units that were built before a special census keep the earlier ratio.
before_annexation as (
    select
        years.*,
        coalesce(
            units.housing_units - years.base_housing - units.built - units.annexed_units, 0
        ) as special_units,
        case
            when people.special_date > years.previous_date
                then
                    (people.built - years.built_before) * years.ratio_before
                    + (years.built - people.built) * years.persons_per_unit
            else (years.built - years.built_before) * years.persons_per_unit
        end as change_before_annexation
    from years
    left join specials as people
        on years.study_id = people.study_id and years.area_id = people.area_id
            and years.people_date = people.special_date and years.is_recounted
    left join specials as units
        on years.study_id = units.study_id and years.area_id = units.area_id
            and years.housing_date = units.special_date
)

-- B.3 and B.5.
select
    study_id, area_id, county_id, estimate_date, year_number, base_households, base_housing,
    built, special_units, annexed_units, annexed_people, units_outside, people_outside,
    base_housing + special_units + built as housing_before_annexation,
    change_before_annexation,
    base_housing + special_units + built + annexed_units as housing_units,
    change_before_annexation + annexed_in_year as change,
    correction, persons_per_unit, people_date, is_recounted
from before_annexation
