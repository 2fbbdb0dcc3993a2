with counties as (
    select distinct study_id, county_id as area_id, previous_date from {{ ref('int_popest__arizona_oeo_previous') }}
),

-- A table that no such study needs may be national in size, so it is cut to their dates first.
staged as (
    select * from {{ ref('stg_popest__postcensal_characteristics') }}
    where estimate_date in (select previous_date from counties)
),

ages as (
    select supplied.study_id, supplied.area_id, supplied.age, supplied.population * supplied.share as population
    from ({{ popest.study_rows('staged', 'estimate_date', [], ['age', 'population']) }}) as supplied
    inner join counties
        on supplied.study_id = counties.study_id and supplied.area_id = counties.area_id
            and supplied.estimate_date = counties.previous_date
),

age_groups as (
    select 0 as age, 5 as next_age, 'population_0_4' as measure
    union all
    select 5, 18, 'population_5_17'
    union all
    select 18, 65, 'population_18_64'
    union all
    select 65, 999, 'population_65_plus'
),

grouped as (
    select
        counties.study_id, counties.area_id, counties.previous_date, age_groups.age, age_groups.measure,
        case when min(ages.age) = age_groups.age then sum(ages.population) end as population
    from counties
    cross join age_groups
    left join ages
        on counties.study_id = ages.study_id and counties.area_id = ages.area_id
            and ages.age >= age_groups.age and ages.age < age_groups.next_age
    group by counties.study_id, counties.area_id, counties.previous_date, age_groups.age, age_groups.measure
)

select
    *,
    population / nullif(sum(population) over (partition by study_id, area_id), 0) as age_share
from grouped
