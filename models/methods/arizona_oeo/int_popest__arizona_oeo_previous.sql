{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Each place's household population, and its county's total, a year before the estimate. The first
-- July starts from the census, and has no composite, since the indicators compare whole years.
with dated as (
    select *, {{ popest.add_months('end_date', -12) }} as year_before
    from {{ ref('int_popest__studies') }}
    where method = 'arizona_oeo'
),

studies as (
    select
        study_id,
        greatest(year_before, start_date) as previous_date,
        year_before < start_date as starts_at_census,
        year_before >= start_date and housing_weight < 1 as has_composite
    from dated
),

areas as (
    select areas.*
    from {{ ref('int_popest__areas') }} as areas
    inner join studies on areas.study_id = studies.study_id
),

indicators as (
    select study_id, area_id, count(distinct indicator) as indicators
    from {{ ref('int_popest__indicators') }}
    group by study_id, area_id
),

last_year as (
    select figures.study_id, figures.area_id, figures.household_population, figures.population
    from {{ ref('int_popest__figures') }} as figures
    inner join studies
        on figures.study_id = studies.study_id and figures.figure_date = studies.previous_date
    where figures.source = 'postcensal' and not studies.starts_at_census
    union all
    select counts.study_id, counts.area_id, counts.household_population, counts.population
    from {{ ref('int_popest__counts') }} as counts
    inner join studies
        on counts.study_id = studies.study_id and counts.census_date = studies.previous_date
    where studies.starts_at_census
),

-- A place's county is its parent. But the children of an area are counties, with or without places,
-- if one of them has places or the level county, or if each has all the indicators that it has.
families as (
    select
        areas.study_id, areas.parent_id,
        bool_or(not areas.is_leaf or coalesce(lower(areas.level) = 'county', false))
        or min(coalesce(own.indicators, 0)) >= greatest(max(parent.indicators), 1) as are_counties
    from areas
    left join indicators as own on areas.study_id = own.study_id and areas.area_id = own.area_id
    left join indicators as parent
        on areas.study_id = parent.study_id and areas.parent_id = parent.area_id
    group by areas.study_id, areas.parent_id
),

places as (
    select
        areas.study_id, areas.area_id,
        case when not families.are_counties then areas.parent_id else areas.area_id end
            as county_id,
        studies.previous_date, studies.starts_at_census, studies.has_composite,
        last_year.household_population, last_year.population
    from areas
    inner join studies on areas.study_id = studies.study_id
    left join families
        on areas.study_id = families.study_id and areas.parent_id = families.parent_id
    left join last_year on areas.study_id = last_year.study_id and areas.area_id = last_year.area_id
    where areas.is_leaf
)

select
    places.study_id,
    places.area_id,
    places.county_id,
    places.previous_date,
    places.starts_at_census,
    places.has_composite,
    places.household_population,
    coalesce(counties.population, case
        when count(places.population) over county = count(*) over county
            then sum(places.population) over county
    end) as county_population
from places
left join last_year as counties
    on places.study_id = counties.study_id and places.county_id = counties.area_id
window county as (partition by places.study_id, places.county_id)
