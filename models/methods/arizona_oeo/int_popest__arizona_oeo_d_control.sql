{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Steps B.6, C.3 and D: each year from the one before. year_by_year runs this query once for each
-- year, and gives it as `last_year` the figures that the run before came to under their controls.
{% call(last_year) popest.year_by_year(
    openings=ref('int_popest__arizona_oeo_openings'),
    dates=ref('int_popest__arizona_oeo_dates'),
    supplied_controls=ref('int_popest__supplied_controls'),
    ancestors=ref('int_popest__ancestors'),
    studies=ref('int_popest__checked_studies')
) %}
with last_year as (
    {{ last_year }}
),

studies as (
    select * from {{ ref('int_popest__arizona_oeo_studies') }}
),

quarters as (
    select * from {{ ref('int_popest__arizona_oeo_a_group_quarters') }}
),

housing as (
    select * from {{ ref('int_popest__arizona_oeo_b_housing') }}
),

growth as (
    select * from {{ ref('int_popest__arizona_oeo_c_counties') }}
),

-- The tracts of a place share its special census in proportion to their households of that day.
on_the_day as (
    select
        recounts.*,
        greatest(
            coalesce(recounts.own_start, last_year.previous_households + recounts.correction)
            + recounts.change_until,
            0
        ) as weight
    from {{ ref('int_popest__arizona_oeo_b_recounts') }} as recounts
    inner join last_year
        on recounts.study_id = last_year.study_id and recounts.area_id = last_year.area_id
            and recounts.year_number = last_year.year_number
),

recounted as (
    select
        study_id, area_id, year_number,
        change_since + households * coalesce(
            weight / nullif(sum(weight) over same_count, 0), 1e0 / count(*) over same_count
        ) as households
    from on_the_day
    window same_count as (partition by study_id, counted_id, special_date, year_number)
),

-- B.6. In the year of a special census, a place goes on from that count.
places as (
    select
        housing.study_id, housing.area_id, housing.county_id, housing.estimate_date,
        housing.year_number, last_year.previous_households, last_year.previous_county_total,
        quarters.value as group_quarters_population,
        housing.controlled_people + coalesce(
            recounted.households,
            last_year.previous_households + housing.change + housing.correction
        ) as household_population,
        recounted.households
        - (last_year.previous_households + housing.change + housing.correction) as recount
    from housing
    inner join last_year
        on housing.study_id = last_year.study_id and housing.area_id = last_year.area_id
            and housing.year_number = last_year.year_number
    inner join quarters
        on housing.study_id = quarters.study_id and housing.area_id = quarters.area_id
            and housing.year_number = quarters.year_number
    left join recounted
        on housing.study_id = recounted.study_id and housing.area_id = recounted.area_id
            and housing.year_number = recounted.year_number and recounted.households is not null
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
