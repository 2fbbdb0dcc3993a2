{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Each place's household population, and its county's total, a year before the estimate.
with studies as (
    select *, {{ popest.add_months('end_date', -12) }} as previous_date
    from {{ ref('int_popest__studies') }}
    where method = 'arizona_oeo'
),

areas as (
    select * from {{ ref('int_popest__areas') }}
),

last_year as (
    select figures.*
    from {{ ref('int_popest__figures') }} as figures
    inner join studies
        on figures.study_id = studies.study_id and figures.figure_date = studies.previous_date
    where figures.source = 'postcensal'
),

-- A "county" is the parent of a place; a study of one area is its own county.
places as (
    select
        areas.study_id, areas.area_id, coalesce(areas.parent_id, areas.area_id) as county_id,
        studies.previous_date, last_year.household_population, last_year.population
    from areas
    inner join studies on areas.study_id = studies.study_id
    left join last_year on areas.study_id = last_year.study_id and areas.area_id = last_year.area_id
    where areas.is_leaf
)

select
    places.study_id,
    places.area_id,
    places.county_id,
    places.previous_date,
    places.household_population,
    coalesce(counties.population, case
        when count(places.population) over county = count(*) over county
            then sum(places.population) over county
    end) as county_population
from places
left join last_year as counties
    on places.study_id = counties.study_id and places.county_id = counties.area_id
window county as (partition by places.study_id, places.county_id)
