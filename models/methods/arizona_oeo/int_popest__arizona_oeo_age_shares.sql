{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Each county's shares of the four age groups, for each year that gives them. The first year of the
-- composite takes the census's if it has none.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

origins as (
    select * from {{ ref('int_popest__origins') }}
),

places as (
    select
        *,
        previous_date = min(previous_date) over (partition by study_id) as is_first
    from {{ ref('int_popest__arizona_oeo_places') }}
    where has_composite
),

-- The tables may be national in size, so they are cut to these dates before studies are given them.
staged as (
    select
        'postcensal_characteristics' as table_name, study_id, area_id, estimate_date as age_date,
        age, population, origin_key, source_file, source_line, source_series
    from {{ ref('stg_popest__postcensal_characteristics') }}
    where age is not null and estimate_date in (select previous_date from places)
    union all
    select
        'census_characteristics', study_id, area_id, census_date,
        age, population, origin_key, source_file, source_line, source_series
    from {{ ref('stg_popest__census_characteristics') }}
    where age is not null and census_date in (select places.census_date from places)
),

bounded as (
    {{ popest.with_origins('staged', 'age_date') }}
),

ages as (
    {{ popest.study_rows(
        'bounded', date='age_date', boundaries='boundaries_date', key=['table_name'],
        columns=['age', 'population']
    ) }}
),

given as (
    select distinct study_id, area_id, table_name, age_date from ages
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
        case when min(ages.age) = age_groups.age then sum(ages.population * ages.share) end
            as population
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
