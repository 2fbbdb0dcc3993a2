{{ config(enabled=popest.reads('housing')) }}

-- An office whose place lies in several counties is shared by the parts' census housing. A part
-- that has an office of its own takes none, and one outside the study takes its share away.
with areas as (
    select * from {{ ref('int_popest__permit_areas') }}
),

offices as (
    select offices.*, areas.place, areas.permit_id as stated_id, areas.is_part
    from {{ ref('int_popest__permit_offices') }} as offices
    inner join areas on offices.study_id = areas.study_id and offices.area_id = areas.area_id
),

parts as (
    select study_id, permit_id, county_code, area_id from offices
    union
    select offices.study_id, offices.permit_id, offices.county_code, areas.area_id
    from offices
    inner join areas on offices.study_id = areas.study_id and offices.stated_id = areas.permit_id
    where areas.is_present and offices.stated_id = offices.permit_id
    union
    select offices.study_id, offices.permit_id, offices.county_code, areas.area_id
    from offices
    inner join areas on offices.study_id = areas.study_id and offices.place = areas.place
    left join offices as others
        on areas.study_id = others.study_id and areas.area_id = others.area_id
            and offices.permit_id != others.permit_id
    where areas.is_present and others.area_id is null
),

counts as (
    select studies.study_id, counts.area_id, max(counts.housing_units) as housing_units
    from {{ ref('stg_popest__census_counts') }} as counts
    inner join {{ ref('int_popest__studies') }} as studies
        on counts.census_date = studies.start_date
    where {{ popest.serves('counts', 'studies') }}
    group by studies.study_id, counts.area_id
)

select
    parts.study_id, parts.area_id, offices.state_code, offices.county_code, offices.office_code,
    offices.office_name,
    coalesce(
        coalesce(counts.housing_units, 0) / nullif(sum(counts.housing_units) over office, 0),
        1e0 / count(*) over office
    ) as share,
    case
        when count(*) over office = 1 then offices.is_part and offices.stated_id is null
        else count(counts.housing_units) over office < count(*) over office
    end as lacks_part
from parts
inner join offices
    on parts.study_id = offices.study_id and parts.permit_id = offices.permit_id
        and parts.county_code = offices.county_code
left join counts on parts.study_id = counts.study_id and parts.area_id = counts.area_id
window office as (partition by parts.study_id, parts.permit_id, parts.county_code)
