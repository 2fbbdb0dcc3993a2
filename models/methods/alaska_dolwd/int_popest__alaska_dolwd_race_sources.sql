{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- The federal figures by race, on the ages and sexes that they have in common with Alaska's.
with studies as (
    select * from {{ ref('int_popest__alaska_dolwd_studies') }}
),

supplied as (
    select * from {{ ref('int_popest__alaska_dolwd_race_rows') }}
),

race_groups as (
    select * from {{ ref('int_popest__alaska_dolwd_race_groups') }}
),

regrouped as (
    select
        supplied.study_id, supplied.area_id, supplied.estimate_date, supplied.tabulation,
        race_groups.common_sex as sex, race_groups.common_age as age, supplied.race,
        case when supplied.tabulation = 'alone' then supplied.origin end as origin,
        supplied.is_multiracial, supplied.population
    from supplied
    inner join studies on supplied.study_id = studies.study_id
    inner join race_groups
        on supplied.study_id = race_groups.study_id
            and (supplied.sex is not distinct from race_groups.sex)
            and (supplied.age is not distinct from race_groups.age)
)

select
    study_id, area_id, estimate_date, tabulation, sex, age, race, origin, is_multiracial,
    sum(population) as population
from regrouped
group by study_id, area_id, estimate_date, tabulation, sex, age, race, origin, is_multiracial
