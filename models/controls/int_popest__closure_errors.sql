{{ config(enabled=popest.has_input()) }}

with compared as (
    select
        results.study_id, results.area_id, results.measure, results.estimate_date as census_date,
        results.value as postcensal,
        closing.adjusted as census, coalesce(opening.adjusted, 0) as opening_census, areas.is_leaf
    from {{ ref('int_popest__method_results') }} as results
    inner join {{ ref('int_popest__checked_studies') }} as studies
        on results.study_id = studies.study_id and results.estimate_date = studies.end_date
    inner join {{ ref('int_popest__areas') }} as areas
        on results.study_id = areas.study_id and results.area_id = areas.area_id
    inner join {{ ref('int_popest__census') }} as closing
        on results.study_id = closing.study_id and results.area_id = closing.area_id
            and results.measure = closing.measure and studies.end_date = closing.census_date
    left join {{ ref('int_popest__census') }} as opening
        on results.study_id = opening.study_id and results.area_id = opening.area_id
            and results.measure = opening.measure and studies.start_date = opening.census_date
    where results.role = 'postcensal'
),

-- An area without a postcensal series of its own takes the sums of its leaves.
every_area as (
    select study_id, area_id, measure, census_date, postcensal, census, opening_census from compared
    union all
    select
        compared.study_id, lineage.ancestor_id, compared.measure, compared.census_date,
        sum(compared.postcensal), sum(compared.census), sum(compared.opening_census)
    from compared
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on compared.study_id = lineage.study_id and compared.area_id = lineage.area_id
    left join compared as own
        on compared.study_id = own.study_id and lineage.ancestor_id = own.area_id
            and compared.measure = own.measure
    where compared.is_leaf and own.area_id is null
    group by compared.study_id, lineage.ancestor_id, compared.measure, compared.census_date
)

select
    *,
    postcensal - census as error,
    100 * (postcensal - census) / nullif(census, 0) as percent_error
from every_area
