{{ config(enabled=popest.is_declared('follows_housing')) }}

-- The county of each place.
with areas as (
    select * from {{ ref('int_popest__areas') }}
    where study_id in (
            select study_id from {{ ref('int_popest__studies') }}
            where follows_housing
        )
),

indicators as (
    {% if popest.reads('indicators') %}
    select study_id, area_id, count(distinct indicator) as indicators
    from {{ ref('int_popest__indicators') }}
    group by study_id, area_id
    {% else %}
    select study_id, area_id, 0 as indicators from areas
    where false
    {% endif %}
),

by_level as (
    select
        lineage.study_id, lineage.area_id,
        {{ popest.min_by('areas.area_id', 'lineage.distance') }} as county_id
    from {{ ref('int_popest__ancestors') }} as lineage
    inner join areas on lineage.study_id = areas.study_id and lineage.ancestor_id = areas.area_id
    where lower(areas.level) in ({{ popest.literals(popest.county_words()) }})
    group by lineage.study_id, lineage.area_id
),

-- Without a level, a place's county is its parent. But the children of an area are counties, with
-- or without places, if one of them has places or is a county, or if each has all its indicators.
families as (
    select
        areas.study_id, areas.parent_id,
        bool_or(not areas.is_leaf or coalesce(lower(areas.level) = 'county', false))
        or min(coalesce(own.indicators, 0)) >= greatest(max(parent.indicators), 1) as are_counties
    from areas
    left join indicators as own on areas.study_id = own.study_id and areas.area_id = own.area_id
    left join indicators as parent
        on areas.study_id = parent.study_id and areas.parent_id = parent.area_id
    group by areas.study_id, areas.parent_id
),

by_family as (
    select
        areas.study_id, areas.area_id,
        case when not families.are_counties then areas.parent_id else areas.area_id end
            as county_id
    from areas
    left join families
        on areas.study_id = families.study_id and areas.parent_id = families.parent_id
    where areas.is_leaf
)

-- The level decides, unless the indicators are given for the areas in the county and not for it.
select
    by_family.study_id, by_family.area_id,
    case
        when of_level.area_id is null and of_family.area_id is not null then by_family.county_id
        else coalesce(by_level.county_id, by_family.county_id)
    end as county_id
from by_family
left join by_level
    on by_family.study_id = by_level.study_id and by_family.area_id = by_level.area_id
left join indicators as of_level
    on by_level.study_id = of_level.study_id and by_level.county_id = of_level.area_id
left join indicators as of_family
    on by_family.study_id = of_family.study_id and by_family.county_id = of_family.area_id
