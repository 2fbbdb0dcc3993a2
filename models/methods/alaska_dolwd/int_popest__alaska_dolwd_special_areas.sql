{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- Each part of a special area keeps its census share of the area that it lies in.
with estimates as (
    select * from {{ ref('int_popest__alaska_dolwd_3_final') }}
),

areas as (
    select * from {{ ref('int_popest__alaska_dolwd_areas') }}
),

parts as (
    select * from {{ ref('int_popest__special_area_parts') }}
),

lineage as (
    select * from {{ ref('int_popest__ancestors') }}
),

wholes as (
    select
        estimates.study_id, lineage.ancestor_id as area_id, estimates.estimate_date,
        sum(estimates.population) as population
    from estimates
    inner join lineage
        on estimates.study_id = lineage.study_id and estimates.area_id = lineage.area_id
    group by estimates.study_id, lineage.ancestor_id, estimates.estimate_date
)

select
    parts.study_id,
    parts.special_area_id as area_id,
    parts.area_id as whole_area_id,
    wholes.estimate_date,
    {{ popest.census_ratio('parts.population', 'census.population', 'wholes.population') }} as value
from parts
inner join wholes on parts.study_id = wholes.study_id and parts.area_id = wholes.area_id
inner join areas as census on parts.study_id = census.study_id and parts.area_id = census.area_id
inner join areas as special
    on parts.study_id = special.study_id and parts.special_area_id = special.area_id
