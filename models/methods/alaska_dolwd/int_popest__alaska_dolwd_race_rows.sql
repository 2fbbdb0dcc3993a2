{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- The Bureau's and NCHS's figures by race, for the boroughs.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

boroughs as (
    select * from {{ ref('int_popest__alaska_dolwd_areas') }}
    where is_borough
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

supplied as (
    {{ popest.study_rows(
        ref('stg_popest__race_estimates'), date='estimate_date', key=[],
        columns=['tabulation', 'sex', 'age', 'race', 'origin', 'population']
    ) }}
)

select
    supplied.study_id, supplied.area_id, supplied.estimate_date, supplied.tabulation, supplied.sex,
    supplied.age, supplied.race, supplied.origin, supplied.source_file, supplied.source_line,
    supplied.population * supplied.share as population,
    supplied.race = studies.multiracial_race as is_multiracial
from supplied
inner join boroughs on supplied.study_id = boroughs.study_id and supplied.area_id = boroughs.area_id
inner join studies on supplied.study_id = studies.study_id
where supplied.estimate_date between studies.start_date and studies.end_date
