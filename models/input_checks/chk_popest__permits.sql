{{ config(enabled=popest.reads('housing')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
    where reads_housing and not takes_stock
),

offices as (
    select * from {{ ref('int_popest__permit_offices') }}
    where study_id in (select study_id from studies)
)

select {{ popest.issue(
    severity='finding', check='not_used', table='building_permits', value='{office_name}',
    located=true, cause='unmatched_permits',
    problem='The permit office {office_name} in county {county_id} matches no area.',
    remedy='If it is one of yours, give that area the permit_id {permit_id}.'
) }}
from offices
where area_id is null and fitting_area_id is null and county_code != '000'
union all
select {{ popest.issue(
    severity='finding', check='not_used', table='building_permits', value='{office_name}',
    located=true, cause='balance_of_state',
    problem='The survey puts the permits of {office_name} in no county, so they are left out.',
    remedy='If you know where they were built, give them in housing_changes.'
) }}
from offices
where area_id is null and county_code = '000'
union all
select {{ popest.issue(
    severity='question', check='not_used', table='building_permits', value='{office_name}',
    area='fitting_area_id', located=true, cause='unmatched_permits',
    problem='The permit office {office_name} in county {county_id} may be that of '
        '{fitting_area_id}, but another office or area fits as well. It is left out.',
    remedy='Give the right area the permit_id {permit_id}.'
) }}
from offices
where fitting_area_id is not null
union all
select distinct {{ popest.issue(
    severity='question', check='assumed_area', table='building_permits', value='{office_name}',
    cause='shared_office',
    problem='{area_id} is part of {office_name}, whose other parts are not listed with their '
        'census housing. The parts that are take all of its permits.',
    remedy='Add each part to areas and census_counts, or give the permits of this part in '
        'housing_changes.'
) }}
from {{ ref('int_popest__permit_shares') }}
where lacks_part and share > 0 and study_id in (select study_id from studies)
union all
select {{ popest.issue(
    severity='question', check='not_used', table='building_permits', cause='unmatched_permits',
    problem='No permit office matches any area.',
    remedy='Use FIPS codes as ids, give areas a permit_id, or set the variable permit_state to '
        'match by name.'
) }}
from studies
where exists (
        select 1 from {{ ref('stg_popest__building_permits') }} as permits
        where coalesce(permits.study_id, studies.study_id) = studies.study_id
    )
    and study_id not in (select study_id from offices)
