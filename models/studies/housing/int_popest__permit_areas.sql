{{ config(enabled=popest.reads('housing')) }}
{% set state = popest.setting(
    'permit_state', default=none, pattern='[0-9]{1,2}', expected='a state FIPS code, such as "04"'
) %}
{% set part = ' ?[(](?:part|pt[.]?)[)]' %}

-- What a permit office may know an area by. It may go by a code that has since been retired.
with listed as (
    select * from {{ ref('int_popest__listed_areas') }}
),

codes as (
    select
        crosswalk.study_id, crosswalk.area_id, min(areas.parent_id) as parent_id,
        bool_and(areas.is_leaf) as is_leaf
    from {{ ref('int_popest__crosswalk') }} as crosswalk
    inner join {{ ref('int_popest__areas') }} as areas
        on crosswalk.study_id = areas.study_id and crosswalk.to_area_id = areas.area_id
    group by crosswalk.study_id, crosswalk.area_id
),

named as (
    select
        coalesce(codes.study_id, listed.study_id) as study_id,
        coalesce(codes.area_id, listed.area_id) as area_id,
        coalesce(listed.parent_id, codes.parent_id) as parent_id,
        {{ popest.lowered('coalesce(listed.area_name, listed.area_id)') }} as name,
        lower(listed.level) as level, listed.permit_id, listed.part_of, listed.is_present,
        codes.area_id is not null as is_in_study, coalesce(codes.is_leaf, true) as is_leaf
    from codes
    full outer join listed on codes.study_id = listed.study_id and codes.area_id = listed.area_id
),

areas as (
    select
        areas.*,
        case
            when {{ popest.matches('areas.parent_id', '[0-9]{5}') }} then areas.parent_id
        end as county_id,
        {{ popest.replace_all('parent.name', ' county$', '') }} as county_name,
        coalesce(
            case
                when {{ popest.matches('areas.parent_id', '[0-9]{2}|[0-9]{5}') }}
                    then substr(areas.parent_id, 1, 2)
            end,
            case
                when {{ popest.matches('parent.parent_id', '[0-9]{2}') }} then parent.parent_id
            end,
            {{ "'" ~ (state | string).zfill(2) ~ "'" if state else 'null' }}
        ) as state_code,
        -- An id of ten digits is a state's, a county's and a place's or town's.
        case
            when {{ popest.matches('areas.area_id', '[0-9]{10}') }}
                and areas.area_id not like '%99990'
                then substr(areas.area_id, 1, 2) || substr(areas.area_id, 6)
        end as local_code,
        {{ popest.replace_all('areas.name', part, '') }} as full_name
    from named as areas
    left join named as parent
        on areas.study_id = parent.study_id and areas.parent_id = parent.area_id
    inner join {{ ref('int_popest__studies') }} as studies on areas.study_id = studies.study_id
    where studies.reads_housing and exists (select 1 from {{ ref('stg_popest__building_permits') }})
)

-- The parts of a place that lies in several counties have one `place`.
select
    study_id, area_id, permit_id, is_present, is_in_study, level, county_id, county_name,
    state_code, local_code, full_name, part_of is not null or name != full_name as is_part,
    is_leaf and coalesce(level, '') not in ({{ popest.literals(popest.county_words()) }})
        as may_be_place,
    coalesce(
        'whole ' || part_of, 'code ' || local_code,
        case when name != full_name then concat('name ', state_code, full_name) end,
        'area ' || area_id
    ) as place
from areas
