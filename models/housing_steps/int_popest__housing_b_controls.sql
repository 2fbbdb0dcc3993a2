{{ config(enabled=popest.is_declared('follows_housing')) }}

-- A control on housing re-bases the stock: the units that it adds to each place, or takes away.
-- One on the census day holds in that day's row alone.
{% call popest.rebase_in_turn(
    supplied_controls=ref('int_popest__supplied_controls'),
    ancestors=ref('int_popest__ancestors'),
    measure='housing_units'
) %}
select distinct
    bases.study_id, bases.area_id, bases.estimate_date,
    coalesce(bases.housing_date, bases.census_date) as counted_on,
    stock.built + stock.annexed_units
    + coalesce(units.housing_units - units.built - units.annexed_units, bases.base_housing) as value
from {{ ref('int_popest__housing_bases') }} as bases
inner join {{ ref('int_popest__housing_b_stock') }} as stock
    on bases.study_id = stock.study_id and bases.area_id = stock.area_id
        and bases.estimate_date = stock.estimate_date
left join {{ ref('int_popest__housing_b_specials') }} as units
    on bases.study_id = units.study_id and bases.area_id = units.area_id
        and bases.housing_date = units.special_date
left join {{ ref('int_popest__year_steps') }} as dates
    on bases.study_id = dates.study_id and bases.estimate_date >= dates.estimate_date
where bases.estimate_date > bases.census_date
    and (bases.year_number is not null or dates.study_id is null)
{% endcall %}
