{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Each special census, beside what had been built and annexed by its day. Of a total alone, the
-- households are what the group quarters of that day leave.
select
    specials.study_id,
    specials.area_id,
    specials.special_date,
    coalesce(specials.household_population, specials.population - quarters.value) as households,
    specials.housing_units,
    stock.built,
    stock.annexed_units,
    stock.annexed_people
from {{ ref('int_popest__arizona_oeo_specials') }} as specials
inner join {{ ref('int_popest__arizona_oeo_a_group_quarters') }} as quarters
    on specials.study_id = quarters.study_id and specials.area_id = quarters.area_id
        and specials.special_date = quarters.estimate_date and quarters.year_number is null
inner join {{ ref('int_popest__arizona_oeo_b_stock') }} as stock
    on specials.study_id = stock.study_id and specials.area_id = stock.area_id
        and specials.special_date = stock.estimate_date
