{{ config(enabled=popest.reads('housing')) }}
{% set state = popest.setting(
    'permit_state', default=none, pattern='[0-9]{1,2}', expected='a state FIPS code, such as "04"'
) %}
{% set suffix = ' (city|town|village|borough|township)$' %}

with permits as (
    select
        state_code,
        county_code,
        coalesce(office_code, '') as office_code,
        -- Files before 2007 have no FIPS place code; an office takes it from a later file, if there
        -- is one.
        max(case when place_code != '00000' then place_code end) as place_code,
        max_by(office_name, survey_year) as office_name,
        {{ popest.location() }}
    from {{ ref('stg_popest__building_permits') }}
    group by state_code, county_code, coalesce(office_code, '')
),

listed as (
    select * from {{ ref('int_popest__listed_areas') }}
),

-- An office may go by a code that has since been retired.
codes as (
    select crosswalk.study_id, crosswalk.area_id, min(areas.parent_id) as parent_id
    from {{ ref('int_popest__crosswalk') }} as crosswalk
    inner join {{ ref('int_popest__areas') }} as areas
        on crosswalk.study_id = areas.study_id and crosswalk.to_area_id = areas.area_id
    group by crosswalk.study_id, crosswalk.area_id
),

named as (
    select
        codes.study_id, codes.area_id, listed.area_name, listed.permit_id, listed.is_present,
        case when codes.parent_id is not null then coalesce(listed.parent_id, codes.parent_id) end
            as parent_id
    from codes
    left join listed on codes.study_id = listed.study_id and codes.area_id = listed.area_id
),

areas as (
    select
        areas.study_id, areas.area_id, areas.parent_id, areas.permit_id, areas.is_present,
        case
            when {{ popest.matches('areas.parent_id', '[0-9]{5}') }} then areas.parent_id
        end as county_id,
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
        {{ popest.replace_all("replace(lower(areas.area_name), ' (part)', '')", suffix, '') }}
            as plain_name
    from named as areas
    left join listed as parent
        on areas.study_id = parent.study_id and areas.parent_id = parent.area_id
    inner join {{ ref('int_popest__studies') }} as studies on areas.study_id = studies.study_id
    where studies.reads_housing
),

offices as (
    select
        *,
        state_code || county_code as county_id,
        state_code || coalesce(nullif(office_code, ''), county_code) as permit_id,
        {{ popest.replace_all('lower(office_name)', suffix, '') }} as plain_name
    from permits
),

-- The rules of docs/agency-files.md, in their order.
candidates as (
    select
        areas.study_id, areas.area_id, offices.state_code, offices.county_code, offices.office_code,
        areas.is_present, 1 as rule_number
    from offices
    inner join areas on offices.permit_id = areas.permit_id
    union all
    select
        areas.study_id, areas.area_id, offices.state_code, offices.county_code, offices.office_code,
        areas.is_present, 2 as rule_number
    from offices
    inner join areas on offices.office_code = '' and offices.county_id = areas.area_id
    union all
    select
        areas.study_id, areas.area_id, offices.state_code, offices.county_code, offices.office_code,
        areas.is_present, 3 as rule_number
    from offices
    inner join areas on areas.area_id = offices.county_id || offices.place_code
    union all
    select
        areas.study_id, areas.area_id, offices.state_code, offices.county_code, offices.office_code,
        areas.is_present, 4 as rule_number
    from offices
    inner join areas on areas.area_id = offices.state_code || offices.place_code
    where offices.place_code != '99990'
    union all
    select
        areas.study_id, areas.area_id, offices.state_code, offices.county_code, offices.office_code,
        areas.is_present, 5 as rule_number
    from offices
    inner join areas
        on offices.state_code = areas.state_code and offices.plain_name = areas.plain_name
    where areas.permit_id is null
        and coalesce(areas.county_id, offices.county_id) = offices.county_id
    union all
    select
        areas.study_id, areas.area_id, offices.state_code, offices.county_code, offices.office_code,
        areas.is_present, 6 as rule_number
    from offices
    inner join areas on offices.county_id = areas.county_id
    where areas.permit_id is null and offices.plain_name like '%unincorporated area'
        and (areas.plain_name like '%unincorporated%' or areas.plain_name like '%balance%')
),

matches as (
    select
        study_id, state_code, county_code, office_code,
        case when count(*) = 1 then min(area_id) end as area_id
    from (
        select
            *,
            rank() over (
                partition by study_id, state_code, county_code, office_code
                order by rule_number asc, is_present desc nulls last
            ) as place
        from candidates
    ) as ranked
    where place = 1
    group by study_id, state_code, county_code, office_code
),

-- A study is told of unmatched offices in its own states, not of the whole region's.
states as (
    select study_id, state_code from matches
    union
    select study_id, state_code from areas
)

select states.study_id, offices.*, matches.area_id
from offices
inner join states on offices.state_code = states.state_code
left join matches
    on states.study_id = matches.study_id
        and offices.state_code = matches.state_code and offices.county_code = matches.county_code
        and offices.office_code = matches.office_code
