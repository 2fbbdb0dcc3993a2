{{ config(enabled=popest.has_input()) }}

with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
),

areas as (
    select * from {{ ref('int_popest__areas') }}
),

lineage as (
    select * from {{ ref('int_popest__ancestors') }}
),

census as (
    select * from {{ ref('int_popest__census') }}
    where kind = 'decennial'
),

-- A postcensal study is scored by its results, and an intercensal one by the series that it closed.
figures as (
    select
        totals.study_id, totals.area_id, totals.measure, totals.estimate_date,
        {{ popest.as_double('totals.rounded') }} as value
    from {{ ref('int_popest__totals') }} as totals
    inner join studies on totals.study_id = studies.study_id
    where studies.is_postcensal
    union all
    select study_id, area_id, measure, estimate_date, value
    from {{ ref('int_popest__method_results') }}
    where role = 'postcensal'
),

-- The sum of some of an area's leaves is no count of it. Only a postcensal study may lack some.
part_counted as (
    select distinct figures.study_id, lineage.ancestor_id as area_id, figures.measure
    from figures
    inner join studies
        on figures.study_id = studies.study_id and figures.estimate_date = studies.end_date
    inner join areas on figures.study_id = areas.study_id and figures.area_id = areas.area_id
    inner join lineage on figures.study_id = lineage.study_id and figures.area_id = lineage.area_id
    left join census
        on figures.study_id = census.study_id and figures.area_id = census.area_id
            and figures.measure = census.measure and figures.estimate_date = census.census_date
    where studies.is_postcensal and areas.is_leaf and census.area_id is null
),

compared as (
    select
        results.study_id, results.area_id, results.measure, results.estimate_date as census_date,
        results.value as postcensal,
        closing.adjusted as census, coalesce(opening.adjusted, 0) as opening_census,
        areas.is_leaf and not studies.is_postcensal as is_summed
    from figures as results
    inner join studies
        on results.study_id = studies.study_id and results.estimate_date = studies.end_date
    inner join areas on results.study_id = areas.study_id and results.area_id = areas.area_id
    inner join census as closing
        on results.study_id = closing.study_id and results.area_id = closing.area_id
            and results.measure = closing.measure and studies.end_date = closing.census_date
    left join census as opening
        on results.study_id = opening.study_id and results.area_id = opening.area_id
            and results.measure = opening.measure and studies.start_date = opening.census_date
    left join part_counted
        on results.study_id = part_counted.study_id and results.area_id = part_counted.area_id
            and results.measure = part_counted.measure
    where part_counted.area_id is null or (closing.adjusted is distinct from closing.sum_of_leaves)
),

-- An area without a postcensal series of its own takes the sums of its leaves.
every_area as (
    select study_id, area_id, measure, census_date, postcensal, census, opening_census from compared
    union all
    select
        compared.study_id, lineage.ancestor_id, compared.measure, compared.census_date,
        sum(compared.postcensal), sum(compared.census), sum(compared.opening_census)
    from compared
    inner join lineage
        on compared.study_id = lineage.study_id and compared.area_id = lineage.area_id
    left join compared as own
        on compared.study_id = own.study_id and lineage.ancestor_id = own.area_id
            and compared.measure = own.measure
    where compared.is_summed and own.area_id is null
    group by compared.study_id, lineage.ancestor_id, compared.measure, compared.census_date
)

select
    *,
    postcensal - census as error,
    100 * (postcensal - census) / nullif(census, 0) as percent_error
from every_area
