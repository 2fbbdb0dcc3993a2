{{ config(enabled=popest.reads('housing')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
    where reads_housing and not takes_stock
)

select {{ popest.issue(
    severity='finding', check='not_used', table='building_permits', value='{office_name}',
    located=true, cause='unmatched_permits',
    problem='The permit office {office_name} in county {county_id} matches no area, or more than '
        'one.',
    remedy='If it is one of yours, give that area the permit_id {permit_id}.'
) }}
from {{ ref('int_popest__permit_offices') }}
where area_id is null and study_id in (select study_id from studies)
union all
select {{ popest.issue(
    severity='question', check='not_used', table='building_permits', cause='unmatched_permits',
    problem='No permit office matches any area.',
    remedy='Use FIPS codes as ids, give areas a permit_id, or set the variable permit_state to '
        'match by name.'
) }}
from studies
where exists (select 1 from {{ ref('stg_popest__building_permits') }})
    and study_id not in (select study_id from {{ ref('int_popest__permit_offices') }})
