{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Each county's shares of the four age groups, for each year that gives them. The first year of the
-- composite takes the census's if it has none.
with places as (
    select
        *,
        previous_date = min(previous_date) over (partition by study_id) as is_first
    from {{ ref('int_popest__housing_places') }}
    where has_composite
),

-- Where the ages may come from, the best first. Places serve only if all that have people do.
choices as (
    select
        study_id, county_id, previous_date, is_first, 1 as choice, county_id as area_id,
        'postcensal_characteristics' as table_name, previous_date as age_date
    from places
    union
    select
        study_id, county_id, previous_date, is_first, 2, county_id as area_id,
        'census_characteristics', census_date
    from places
    where is_first
    union
    select
        study_id, county_id, previous_date, is_first, 3, area_id,
        'census_characteristics', census_date
    from places
    where is_first and base_households + base_quarters > 0
),

ages as (
    select
        cells.study_id, cells.area_id, wanted.table_name, wanted.age_date, cells.age,
        cells.population
    from {{ ref('int_popest__given_cells') }} as cells
    inner join (select distinct study_id, area_id, table_name, age_date from choices) as wanted
        on cells.study_id = wanted.study_id and cells.area_id = wanted.area_id
            and cells.source || '_characteristics' = wanted.table_name
            and cells.slice_date = wanted.age_date
    where cells.age is not null
),

given as (
    select distinct study_id, area_id, table_name, age_date from ages
),

offered as (
    select
        choices.*,
        bool_and(given.area_id is not null) over (
            partition by choices.study_id, choices.county_id, choices.previous_date, choices.choice
        ) as is_given
    from choices
    left join given
        on choices.study_id = given.study_id and choices.area_id = given.area_id
            and choices.table_name = given.table_name and choices.age_date = given.age_date
),

-- A first year without any keeps its rows, with no shares, for the checks to report.
sources as (
    select
        *,
        rank() over (
            partition by study_id, county_id, previous_date
            order by is_given desc nulls last, choice asc
        ) as place
    from offered
    where is_given or is_first
),

age_groups as (
    select listed.* from (
        values
        (0, 5, 'population_0_4'),
        (5, 18, 'population_5_17'),
        (18, 65, 'population_18_64'),
        (65, 999, 'population_65_plus')
    ) as listed (age, next_age, measure)
),

grouped as (
    select
        sources.study_id, sources.county_id as area_id, sources.previous_date,
        sources.table_name, sources.age_date, sources.choice = 3 as is_from_places,
        age_groups.age, age_groups.measure,
        case when min(ages.age) = age_groups.age then sum(ages.population) end as population
    from sources
    cross join age_groups
    left join ages
        on sources.study_id = ages.study_id and sources.area_id = ages.area_id
            and sources.table_name = ages.table_name and sources.age_date = ages.age_date
            and ages.age >= age_groups.age and ages.age < age_groups.next_age
    where sources.place = 1
    group by
        sources.study_id, sources.county_id, sources.previous_date, sources.table_name,
        sources.age_date, sources.choice, age_groups.age, age_groups.measure
)

select
    *,
    population / nullif(sum(population) over (partition by study_id, area_id, previous_date), 0)
        as age_share
from grouped
