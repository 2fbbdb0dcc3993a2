{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Each county's shares of the four age groups, a year before the estimate.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

counties as (
    select distinct study_id, county_id as area_id, previous_date
    from {{ ref('int_popest__arizona_oeo_previous') }}
    where has_composite
),

-- The table may be national in size, so it is cut to these dates before it is given to studies.
staged as (
    select * from {{ ref('stg_popest__postcensal_characteristics') }}
    where estimate_date in (select previous_date from counties)
),

ages as (
    {{ popest.study_rows('staged', date='estimate_date', key=[], columns=['age', 'population']) }}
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
        counties.study_id, counties.area_id, counties.previous_date,
        age_groups.age, age_groups.measure,
        case when min(ages.age) = age_groups.age then sum(ages.population * ages.share) end
            as population
    from counties
    cross join age_groups
    left join ages
        on counties.study_id = ages.study_id and counties.area_id = ages.area_id
            and counties.previous_date = ages.estimate_date
            and ages.age >= age_groups.age and ages.age < age_groups.next_age
    group by
        counties.study_id, counties.area_id, counties.previous_date,
        age_groups.age, age_groups.measure
)

select
    *,
    population / nullif(sum(population) over (partition by study_id, area_id), 0) as age_share
from grouped
