{{ config(enabled=popest.is_declared('follows_housing')) }}

-- Each place on each date that is estimated, with its county. The first date also has the figures
-- that the series starts from.
with dates as (
    select * from {{ ref('int_popest__year_steps') }}
    where year_number > 0
),

places as (
    select dates.*, counties.area_id, counties.county_id, bases.base_households, bases.base_quarters
    from dates
    inner join {{ ref('int_popest__housing_counties') }} as counties
        on dates.study_id = counties.study_id
    inner join {{ ref('int_popest__housing_bases') }} as bases
        on dates.study_id = bases.study_id and counties.area_id = bases.area_id
            and dates.year_number = bases.year_number
),

given as (
    select
        figures.study_id, figures.area_id, dates.estimate_date, figures.household_population,
        figures.population
    from {{ ref('int_popest__figures') }} as figures
    inner join dates
        on figures.study_id = dates.study_id and figures.figure_date = dates.previous_date
    where figures.source = 'postcensal' and dates.year_number = 1 and not dates.starts_at_census
    union
    -- A town that incorporates later has nobody yet.
    select towns.study_id, towns.area_id, dates.estimate_date, 0e0, 0e0
    from {{ ref('int_popest__annexations') }} as towns
    inner join dates on towns.study_id = dates.study_id
    left join {{ ref('int_popest__figures') }} as figures
        on towns.study_id = figures.study_id and towns.area_id = figures.area_id
            and dates.previous_date = figures.figure_date and figures.source = 'postcensal'
    where towns.table_name = 'census_counts' and towns.direction = 1 and figures.area_id is null
        and towns.effective_date > dates.previous_date and dates.year_number = 1
        and not dates.starts_at_census
    union all
    -- The first year is made from the counts, even if a control has moved the census day's own row.
    select
        places.study_id, places.area_id, dates.estimate_date, places.base_households,
        places.base_households + places.base_quarters as population
    from places
    inner join dates
        on places.study_id = dates.study_id and places.census_date = dates.previous_date
    where places.starts_at_census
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
