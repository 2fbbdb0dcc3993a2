{{ config(enabled=popest.reads('special_area_parts')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

supplied as (
    {{ popest.study_rows(
        ref('stg_popest__special_area_parts'), date=none, key=['special_area_id'],
        columns=['population']
    ) }}
)

select
    supplied.study_id,
    crosswalk.to_area_id as special_area_id,
    supplied.area_id,
    sum(supplied.population * supplied.share * crosswalk.share) as population,
    {{ popest.location(rows='supplied') }}
from supplied
inner join crosswalk
    on supplied.study_id = crosswalk.study_id and supplied.special_area_id = crosswalk.area_id
where crosswalk.until_date = date '9999-12-31'
group by supplied.study_id, crosswalk.to_area_id, supplied.area_id
