{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Steps B.6, C.3 and D: each year from the one before. year_by_year runs this query once for each
-- year, and gives it as `last_year` the figures that the run before came to under their controls.
{% call(last_year) popest.year_by_year(
    openings=ref('int_popest__arizona_oeo_openings'),
    dates=ref('int_popest__year_steps'),
    supplied_controls=ref('int_popest__supplied_controls'),
    ancestors=ref('int_popest__ancestors'),
    studies=ref('int_popest__checked_studies')
) %}
with studies as (
    select * from {{ ref('int_popest__arizona_oeo_studies') }}
),

growth as (
    select * from {{ ref('int_popest__arizona_oeo_c_counties') }}
),

places as (
    {{ popest.households_of_year(
        last_year=last_year,
        housing=ref('int_popest__housing_b_units'),
        quarters=ref('int_popest__housing_a_group_quarters'),
        recounts=ref('int_popest__housing_b_recounts')
    ) }}
),

-- A.5, B.7, C.3 and C.4, which stand beside each of the county's places.
counties as (
    select
        places.*, studies.housing_weight,
        sum(places.group_quarters_population) over county as county_quarters,
        sum(places.household_population) over county as by_housing,
        places.previous_county_total * growth.ratio as composite,
        places.previous_county_total * growth.ratio + growth.late_population
        + coalesce(sum(places.recount) over county, 0) as adjusted_composite
    from places
    inner join studies on places.study_id = studies.study_id
    left join growth
        on places.study_id = growth.study_id and places.county_id = growth.area_id
            and places.estimate_date = growth.estimate_date
    window county as (partition by places.study_id, places.county_id, places.estimate_date)
)

-- D.1 and D.2. Without a composite there is no control: the county is the sum of its places.
select
    *,
    adjusted_composite - county_quarters as by_composite,
    (adjusted_composite - county_quarters) * (1 - housing_weight) + by_housing * housing_weight
        as control
from counties
{% endcall %}
