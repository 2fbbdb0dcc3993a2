{% set state = popest.setting('permit_state', none, '[0-9]{1,2}', 'a state FIPS code, such as "04"') %}
{% set suffix = ' (city|town|village|borough|township)$' %}

with permits as (
    select
        state_code,
        county_code,
        coalesce(office_code, '') as office_code,
        -- Files before 2007 have no FIPS place code; an office takes it from a later file, if there is one.
        max(case when place_code != '00000' then place_code end) as place_code,
        max_by(office_name, survey_year) as office_name,
        {{ popest.location() }}
    from {{ ref('stg_popest__building_permits') }}
    group by state_code, county_code, coalesce(office_code, '')
),

listed as (
    select * from {{ ref('int_popest__listed_areas') }}
),

areas as (
    select
        areas.study_id, areas.area_id, areas.parent_id, areas.is_leaf, listed.permit_id,
        case when {{ popest.matches('areas.parent_id', '[0-9]{5}') }} then areas.parent_id end as county_id,
        coalesce(
            case when {{ popest.matches('areas.parent_id', '[0-9]{2}|[0-9]{5}') }} then substr(areas.parent_id, 1, 2) end,
            case when {{ popest.matches('parent.parent_id', '[0-9]{2}') }} then parent.parent_id end,
            {{ "'" ~ (state | string).zfill(2) ~ "'" if state else 'null' }}
        ) as state_code,
        {{ popest.replace_all("replace(lower(areas.area_name), ' (part)', '')", suffix, '') }} as plain_name
    from {{ ref('int_popest__areas') }} as areas
    inner join listed on areas.study_id = listed.study_id and areas.area_id = listed.area_id
    left join listed as parent on areas.study_id = parent.study_id and areas.parent_id = parent.area_id
    inner join {{ ref('int_popest__studies') }} as studies on areas.study_id = studies.study_id
    where studies.method in ('maricopa_mag', 'arizona_oeo')
),

offices as (
    select
        *,
        state_code || county_code as county_id,
        {{ popest.replace_all('lower(office_name)', suffix, '') }} as plain_name
    from permits
),

{% set rules = [
    "areas.permit_id = offices.state_code || case when offices.office_code = '' then offices.county_code else offices.office_code end",
    "offices.office_code = '' and areas.area_id = offices.county_id",
    "areas.area_id = offices.county_id || offices.place_code",
    "offices.place_code != '99990' and areas.area_id = offices.state_code || offices.place_code",
    "areas.state_code = offices.state_code and areas.plain_name = offices.plain_name and areas.permit_id is null"
    ~ " and coalesce(areas.county_id, offices.county_id) = offices.county_id",
    "areas.county_id = offices.county_id and offices.plain_name like '%unincorporated area' and areas.permit_id is null"
    ~ " and (areas.plain_name like '%unincorporated%' or areas.plain_name like '%balance%')",
] %}
candidates as (
    {% for rule in rules %}
    select
        areas.study_id, areas.area_id, offices.state_code, offices.county_code, offices.office_code,
        {{ loop.index }} as rule_number
    from offices
    inner join areas on {{ rule }}
    {{ 'union all' if not loop.last }}
    {% endfor %}
),

matches as (
    select
        study_id, state_code, county_code, office_code,
        case when count(*) = 1 then min(area_id) end as area_id
    from (
        select *, rank() over (partition by study_id, state_code, county_code, office_code order by rule_number) as place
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
        and {{ popest.same(['state_code', 'county_code', 'office_code'], 'offices', 'matches') }}
