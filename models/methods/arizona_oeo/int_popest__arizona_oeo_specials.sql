{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- The special censuses that re-base a place.
select
    counts.study_id, counts.area_id, counts.census_date as special_date, counts.population,
    counts.household_population, counts.group_quarters_population, counts.housing_units,
    coalesce(counts.population, counts.household_population) is not null as counts_people
from {{ ref('int_popest__counts') }} as counts
inner join {{ ref('int_popest__studies') }} as studies on counts.study_id = studies.study_id
inner join {{ ref('int_popest__areas') }} as areas
    on counts.study_id = areas.study_id and counts.area_id = areas.area_id
where studies.method = 'arizona_oeo' and studies.special_censuses = 'rebases'
    and counts.kind = 'special' and areas.is_leaf
