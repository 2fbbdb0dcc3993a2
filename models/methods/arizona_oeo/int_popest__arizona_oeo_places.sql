{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Each place on each date, with its county and its base. The first date also has the figures that
-- the series starts from.
with dates as (
    select * from {{ ref('int_popest__arizona_oeo_dates') }}
),

areas as (
    select * from {{ ref('int_popest__areas') }}
    where study_id in (select study_id from dates)
),

counts as (
    select * from {{ ref('int_popest__counts') }}
),

indicators as (
    select study_id, area_id, count(distinct indicator) as indicators
    from {{ ref('int_popest__indicators') }}
    group by study_id, area_id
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

unapplied as (
    select
        study_id, area_id, estimate_date, sum(household_population) as households,
        sum(group_quarters_population) as quarters, sum(housing_units) as housing
    from {{ ref('int_popest__arizona_oeo_adjustments') }}
    where is_unapplied
    group by study_id, area_id, estimate_date
),

places as (
    select
        dates.*, areas.area_id,
        case when not families.are_counties then areas.parent_id else areas.area_id end
            as county_id,
        counts.household_population - coalesce(unapplied.households, 0) as base_households,
        counts.group_quarters_population - coalesce(unapplied.quarters, 0) as base_quarters,
        counts.housing_units - coalesce(unapplied.housing, 0) as base_housing
    from areas
    inner join dates on areas.study_id = dates.study_id
    left join families
        on areas.study_id = families.study_id and areas.parent_id = families.parent_id
    left join counts
        on areas.study_id = counts.study_id and areas.area_id = counts.area_id
            and dates.census_date = counts.census_date
    left join unapplied
        on areas.study_id = unapplied.study_id and areas.area_id = unapplied.area_id
            and dates.estimate_date = unapplied.estimate_date
    where areas.is_leaf
),

given as (
    select
        figures.study_id, figures.area_id, dates.estimate_date, figures.household_population,
        figures.population
    from {{ ref('int_popest__figures') }} as figures
    inner join dates
        on figures.study_id = dates.study_id and figures.figure_date = dates.previous_date
    where figures.source = 'postcensal' and dates.year_number = 1 and not dates.starts_at_census
    union all
    select study_id, area_id, estimate_date, base_households, base_households + base_quarters
    from places
    where starts_at_census
)

select
    places.*,
    own.household_population as previous_households,
    coalesce(counties.population, case
        when count(own.population) over county = count(*) over county
            then sum(own.population) over county
    end) as previous_county_total
from places
left join given as own
    on places.study_id = own.study_id and places.area_id = own.area_id
        and places.estimate_date = own.estimate_date
left join given as counties
    on places.study_id = counties.study_id and places.county_id = counties.area_id
        and places.estimate_date = counties.estimate_date
window county as (partition by places.study_id, places.county_id, places.estimate_date)
