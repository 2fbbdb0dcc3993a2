{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Section C. Each age group a year before, times its indicator now over its indicator then.
with studies as (
    select * from {{ ref('int_popest__arizona_oeo_studies') }}
),

indicators as (
    select * from {{ ref('int_popest__arizona_oeo_indicators') }}
),

shares as (
    select * from {{ ref('int_popest__arizona_oeo_age_shares') }}
),

counties as (
    select distinct study_id, county_id as area_id, county_population
    from {{ ref('int_popest__arizona_oeo_previous') }}
),

-- C.1.
age_groups as (
    select shares.*, shares.age_share * counties.county_population as previous_population
    from shares
    inner join counties on shares.study_id = counties.study_id and shares.area_id = counties.area_id
),

readings as (
    select
        indicators.study_id, indicators.area_id, indicators.age, studies.end_date,
        sum(case
            when indicators.estimate_date < studies.end_date
                then indicators.weight * indicators.value
        end) as last_year,
        sum(case
            when indicators.estimate_date = studies.end_date
                then indicators.weight * indicators.value
        end) as this_year
    from indicators
    inner join studies on indicators.study_id = studies.study_id
    group by indicators.study_id, indicators.area_id, indicators.age, studies.end_date
)

-- C.2 and C.3.
select
    age_groups.study_id,
    age_groups.area_id,
    readings.end_date as estimate_date,
    age_groups.measure,
    age_groups.previous_population,
    readings.this_year / readings.last_year as indicator_ratio,
    age_groups.previous_population * readings.this_year / readings.last_year as value
from age_groups
inner join readings
    on age_groups.study_id = readings.study_id and age_groups.area_id = readings.area_id
        and age_groups.age = readings.age
