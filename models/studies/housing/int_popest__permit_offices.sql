{{ config(enabled=popest.reads('housing')) }}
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
        max(case when subdivision_code != '00000' then subdivision_code end) as subdivision_code,
        {{ popest.max_by('office_name', 'survey_year') }} as office_name,
        min(survey_year) as first_year,
        max(survey_year) as last_year,
        {{ popest.location() }}
    from {{ ref('stg_popest__building_permits') }}
    group by state_code, county_code, coalesce(office_code, '')
),

areas as (
    select * from {{ ref('int_popest__permit_areas') }}
    where is_in_study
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

-- The rules of docs/reference/agency-files.md, in their order. A town has no place code.
area_codes as (
    select study_id, area_id, permit_id as code, 'permit' as kind from areas
    union all
    select study_id, area_id, area_id as code, 'id' as kind from areas
    union all
    select study_id, area_id, local_code as code, 'local' as kind from areas
),

office_codes as (
    select permit_id, county_code, permit_id as code, 'permit' as kind, 1 as rule_number
    from offices
    union all
    select permit_id, county_code, county_id, 'id', 2 from offices
    where office_code = ''
    union all
    select permit_id, county_code, county_id || coalesce(place_code, subdivision_code), 'id', 2
    from offices
    union all
    select permit_id, county_code, state_code || place_code, 'id', 3 from offices
    where place_code != '99990'
    union all
    select permit_id, county_code, state_code || coalesce(place_code, subdivision_code), 'local', 4
    from offices
),

by_code as (
    select
        area_codes.study_id, area_codes.area_id, office_codes.permit_id, office_codes.county_code,
        office_codes.rule_number
    from office_codes
    inner join area_codes
        on office_codes.code = area_codes.code and office_codes.kind = area_codes.kind
),

uncoded_areas as (
    select areas.*, {{ popest.replace_all('areas.full_name', suffix, '') }} as plain_name
    from areas
    left join by_code on areas.study_id = by_code.study_id and areas.area_id = by_code.area_id
    where areas.permit_id is null and by_code.area_id is null
),

-- One name may lack the other's "town" or "city", but the two may not differ in it. A level of
-- village or the like says as much as a name; "city" is too often used of them all. A city's
-- office is never that of the county which has its name.
namesakes as (
    select
        areas.study_id, areas.area_id, offices.permit_id, offices.county_code, offices.first_year,
        offices.last_year,
        case
            when offices.full_name = areas.full_name || ' ' || areas.level then 5
            when offices.full_name = areas.full_name then 6
            else 7
        end as rule_number
    from offices
    inner join uncoded_areas as areas
        on offices.state_code = areas.state_code
            and substr(offices.full_name, 1, 1) = substr(areas.full_name, 1, 1)
    where coalesce(areas.county_id, offices.county_id) = offices.county_id
        and (areas.may_be_place or offices.office_code = '') and (
            offices.full_name in (areas.full_name, areas.plain_name)
            or {{ popest.replace_all('offices.full_name', suffix, '') }} = areas.full_name
            and (
                offices.full_name = areas.full_name || ' ' || areas.level
                or coalesce(areas.level, '') not in ('town', 'village', 'borough', 'township')
            )
        )
    union all
    select
        areas.study_id, areas.area_id, offices.permit_id, offices.county_code, offices.first_year,
        offices.last_year, 8 as rule_number
    from offices
    inner join uncoded_areas as areas on offices.state_code = areas.state_code
    where offices.full_name like '%unincorporated area'
        and {{ popest.matches('areas.full_name', '.*(?:unincorporated|balance|remainder).*') }}
        and coalesce(
            areas.county_id = offices.county_id,
            areas.county_name || ' county unincorporated area' = offices.full_name
        )
),

uncoded as (
    select namesakes.*
    from namesakes
    left join by_code
        on namesakes.study_id = by_code.study_id and namesakes.permit_id = by_code.permit_id
            and namesakes.county_code = by_code.county_code
    where by_code.area_id is null
),

-- Of two offices that fit one area in the same years, it takes the better fit, or else neither.
own_areas as (
    select *, false as is_tied from by_code
    union all
    select
        uncoded.study_id, uncoded.area_id, uncoded.permit_id, uncoded.county_code,
        uncoded.rule_number, count(rival.area_id) > 0 as is_tied
    from uncoded
    left join uncoded as rival
        on uncoded.study_id = rival.study_id and uncoded.area_id = rival.area_id
            and uncoded.permit_id != rival.permit_id and uncoded.rule_number >= rival.rule_number
            and uncoded.last_year >= rival.first_year and uncoded.first_year <= rival.last_year
    group by
        uncoded.study_id, uncoded.area_id, uncoded.permit_id, uncoded.county_code,
        uncoded.rule_number
    having coalesce(min(rival.rule_number) = uncoded.rule_number, true)
),

-- A village that is not listed lies in its town, and a town that is not in its county's balance.
candidates as (
    select * from own_areas
    union all
    select areas.study_id, areas.area_id, offices.permit_id, offices.county_code, 9, false
    from offices
    inner join areas on offices.state_code || offices.subdivision_code = areas.local_code
    union all
    select own.study_id, own.area_id, offices.permit_id, offices.county_code, 10, own.is_tied
    from offices
    inner join offices as towns
        on offices.county_id = towns.county_id and offices.subdivision_code = towns.subdivision_code
    inner join own_areas as own
        on towns.permit_id = own.permit_id and towns.county_code = own.county_code
    where towns.place_code is null
    union all
    select areas.study_id, areas.area_id, offices.permit_id, offices.county_code, 11, false
    from offices
    inner join areas on offices.county_id || '99990' = areas.area_id
    where offices.place_code is null and offices.subdivision_code is not null
),

ranked as (
    select
        candidates.*, areas.place,
        rank() over (
            partition by candidates.study_id, candidates.permit_id, candidates.county_code
            order by candidates.rule_number asc, areas.is_present desc nulls last
        ) as choice
    from candidates
    inner join areas on candidates.study_id = areas.study_id and candidates.area_id = areas.area_id
),

matches as (
    select
        study_id, permit_id, county_code, min(area_id) as area_id,
        bool_or(is_tied) or min(place) != max(place) and min(rule_number) > 1 as is_ambiguous
    from ranked
    where choice = 1
    group by study_id, permit_id, county_code
),

-- A study is told of unmatched offices in its own states, not of the whole region's.
states as (
    select study_id, substr(permit_id, 1, 2) as state_code from matches
    union
    select study_id, state_code from areas
)

select
    states.study_id, offices.*,
    case when not matches.is_ambiguous then matches.area_id end as area_id,
    case when matches.is_ambiguous then matches.area_id end as fitting_area_id
from offices
inner join states on offices.state_code = states.state_code
left join matches
    on states.study_id = matches.study_id and offices.permit_id = matches.permit_id
        and offices.county_code = matches.county_code
