{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- The Bureau's and NCHS's figures by race, for the boroughs.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

boroughs as (
    select * from {{ ref('int_popest__alaska_dolwd_areas') }}
    where is_borough
),

supplied as (
    select * from {{ ref('int_popest__race_estimates') }}
)

select supplied.*, supplied.race = studies.multiracial_race as is_multiracial
from supplied
inner join boroughs on supplied.study_id = boroughs.study_id and supplied.area_id = boroughs.area_id
inner join studies on supplied.study_id = studies.study_id
where supplied.estimate_date between studies.start_date and studies.end_date
