{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- The areas of each study, with their census figures and the part that each plays.
with studies as (
    select * from {{ ref('int_popest__studies') }}
    where method = 'alaska_dolwd'
),

areas as (
    select * from {{ ref('int_popest__areas') }}
),

counts as (
    select * from {{ ref('int_popest__counts') }}
),

special_areas as (
    select distinct study_id, special_area_id from {{ ref('int_popest__special_area_parts') }}
)

select
    areas.study_id,
    areas.area_id,
    areas.is_overlay,
    areas.within_area_id,
    areas.geography,
    areas.is_top and not areas.is_leaf as is_state,
    -- A "borough" is a child of the top area, and a "place" any lower or overlapping area.
    not areas.is_overlay and (areas.depth = 1 or areas.is_top and areas.is_leaf) as is_borough,
    areas.is_leaf or areas.is_overlay and special_areas.study_id is null as takes_the_ratio,
    counts.population,
    coalesce(counts.group_quarters_population, 0) as group_quarters_population,
    coalesce(counts.military_population, 0) as military_population
from areas
inner join studies on areas.study_id = studies.study_id
left join counts
    on areas.study_id = counts.study_id and areas.area_id = counts.area_id
        and studies.start_date = counts.census_date
left join special_areas
    on areas.study_id = special_areas.study_id and areas.area_id = special_areas.special_area_id
