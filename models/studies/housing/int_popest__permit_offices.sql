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
        -- is one, even if it has since changed county.
        coalesce(
            max(case when place_code != '00000' then place_code end),
            max(max(case when place_code != '00000' and office_code != '' then place_code end))
                over (partition by state_code, coalesce(office_code, ''))
        ) as place_code,
        {{ popest.max_by('office_name', 'survey_year') }} as office_name,
        min(survey_year) as first_year,
        max(survey_year) as last_year,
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
        lower(listed.level) as level,
        case when codes.parent_id is not null then coalesce(listed.parent_id, codes.parent_id) end
            as parent_id
    from codes
    left join listed on codes.study_id = listed.study_id and codes.area_id = listed.area_id
),

areas as (
    select
        areas.study_id, areas.area_id, areas.parent_id, areas.permit_id, areas.is_present,
        areas.level,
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
        replace({{ popest.lowered('areas.area_name') }}, ' (part)', '') as full_name
    from named as areas
    left join listed as parent
        on areas.study_id = parent.study_id and areas.parent_id = parent.area_id
    inner join {{ ref('int_popest__studies') }} as studies on areas.study_id = studies.study_id
    where studies.reads_housing
),

-- Older files mark some names with a # or a *.
offices as (
    select
        *,
        state_code || county_code as county_id,
        state_code || coalesce(nullif(office_code, ''), county_code) as permit_id,
        {{ popest.replace_all(popest.lowered('office_name'), '[ #*]+$', '') }} as full_name
    from permits
),

-- The rules of docs/reference/agency-files.md, in their order.
by_code as (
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
),

uncoded_areas as (
    select areas.*, {{ popest.replace_all('areas.full_name', suffix, '') }} as plain_name
    from areas
    left join by_code on areas.study_id = by_code.study_id and areas.area_id = by_code.area_id
    where areas.permit_id is null and by_code.area_id is null
),

-- One name may lack the other's "town" or "city", but the two may not differ in it. A level of
-- village or the like says as much as a name; "city" is too often used of them all.
namesakes as (
    select
        areas.study_id, areas.area_id, offices.state_code, offices.county_code, offices.office_code,
        areas.is_present, offices.first_year, offices.last_year,
        case
            when offices.full_name = areas.full_name || ' ' || areas.level then 5
            when offices.full_name = areas.full_name then 6
            else 7
        end as rule_number
    from offices
    inner join uncoded_areas as areas
        on offices.state_code = areas.state_code
            and substr(offices.full_name, 1, 1) = substr(areas.full_name, 1, 1)
    where coalesce(areas.county_id, offices.county_id) = offices.county_id and (
            offices.full_name in (areas.full_name, areas.plain_name)
            or {{ popest.replace_all('offices.full_name', suffix, '') }} = areas.full_name
            and (
                offices.full_name = areas.full_name || ' ' || areas.level
                or coalesce(areas.level, '') not in ('town', 'village', 'borough', 'township')
            )
        )
    union all
    select
        areas.study_id, areas.area_id, offices.state_code, offices.county_code, offices.office_code,
        areas.is_present, offices.first_year, offices.last_year, 8 as rule_number
    from offices
    inner join uncoded_areas as areas on offices.county_id = areas.county_id
    where offices.full_name like '%unincorporated area'
        and (areas.full_name like '%unincorporated%' or areas.full_name like '%balance%')
),

uncoded as (
    select namesakes.*
    from namesakes
    left join by_code
        on namesakes.study_id = by_code.study_id and namesakes.state_code = by_code.state_code
            and namesakes.county_code = by_code.county_code
            and namesakes.office_code = by_code.office_code
    where by_code.area_id is null
),

-- Of two offices that fit one area in the same years, it takes the better fit, or else neither.
candidates as (
    select * from by_code
    union all
    select study_id, area_id, state_code, county_code, office_code, is_present, rule_number
    from uncoded
    where not exists (
            select 1 from uncoded as rival
            where rival.study_id = uncoded.study_id and rival.area_id = uncoded.area_id
                and rival.office_code != uncoded.office_code
                and rival.rule_number <= uncoded.rule_number
                and rival.first_year <= uncoded.last_year and rival.last_year >= uncoded.first_year
        )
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
