{{ config(enabled=popest.is_declared('follows_housing')) }}

-- What each special census counts, a row for each measure. One of households alone counts people
-- too, and one of people and housing gives persons per unit. Their values depend on section A,
-- so b_counts has them.
with counts as (
    select
        counts.study_id, counts.area_id, counts.census_date as special_date, measures.measure,
        counts.population, counts.household_population, counts.housing_units,
        case when measures.measure != 'population' then {{ popest.measure_value('counts') }} end
            as value
    from {{ ref('int_popest__counts') }} as counts
    inner join {{ ref('int_popest__studies') }} as studies on counts.study_id = studies.study_id
    inner join {{ ref('int_popest__areas') }} as areas
        on counts.study_id = areas.study_id and counts.area_id = areas.area_id
    cross join {{ popest.each_measure(
        ['population', 'group_quarters_population', 'housing_units', 'persons_per_unit']
    ) }} as measures
    where studies.follows_housing and studies.special_censuses = 'rebases'
        and counts.kind = 'special' and not areas.is_overlay
        and case measures.measure
            when 'group_quarters_population' then counts.group_quarters_population is not null
            when 'housing_units' then counts.housing_units is not null
            else
                coalesce(counts.population, counts.household_population) is not null
                and (measures.measure = 'population' or counts.housing_units > 0)
        end
),

-- A place and one of its tracts may be counted on the same day.
nested as (
    select
        counts.study_id, counts.area_id, counts.special_date, counts.measure,
        {{ popest.min_by('above.area_id', 'lineage.distance') }} as outer_id
    from counts
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on counts.study_id = lineage.study_id and counts.area_id = lineage.area_id
    inner join counts as above
        on lineage.study_id = above.study_id and lineage.ancestor_id = above.area_id
            and counts.special_date = above.special_date and counts.measure = above.measure
    where lineage.distance > 0
    group by counts.study_id, counts.area_id, counts.special_date, counts.measure
),

placed as (
    select counts.*, nested.outer_id
    from counts
    left join nested
        on counts.study_id = nested.study_id and counts.area_id = nested.area_id
            and counts.special_date = nested.special_date and counts.measure = nested.measure
),

remaining as (
    {{ popest.with_rest('placed') }}
)

select * from remaining
