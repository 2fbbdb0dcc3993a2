{{ config(enabled=popest.has_input()) }}

-- What each count has been corrected by, from one first_applied_date until the next: with the
-- corrections that have no date, and without them.
with areas as (
    select * from {{ ref('int_popest__areas') }}
),

given as (
    select
        study_id, area_id, measure, census_date, cast(null as date) as first_applied_date, change
    from {{ ref('int_popest__counted') }}
    where change != 0
    union all
    select
        adjustments.study_id, adjustments.area_id, measures.measure, adjustments.census_date,
        adjustments.first_applied_date, {{ popest.measure_value('adjustments') }} as change
    from {{ ref('int_popest__adjustments') }} as adjustments
    cross join {{ popest.each_measure() }} as measures
),

stages as (
    select
        *,
        coalesce(
            lead(from_date) over (partition by study_id, census_date order by from_date),
            date '9999-12-31'
        ) as until_date
    from (
        select distinct
            study_id, census_date, coalesce(first_applied_date, date '1000-01-01') as from_date
        from given
    ) as dates
),

changes as (
    select
        given.study_id, given.area_id, given.measure, given.census_date, stages.from_date,
        stages.until_date, views.has_undated, sum(given.change) as change
    from given
    inner join stages on given.study_id = stages.study_id and given.census_date = stages.census_date
    cross join (values (true), (false)) as views (has_undated)
    where coalesce(given.first_applied_date <= stages.from_date, views.has_undated)
    group by
        given.study_id, given.area_id, given.measure, given.census_date, stages.from_date,
        stages.until_date, views.has_undated
    having sum(given.change) != 0
),

-- An area's own change is taken to include those of the areas in it. Without one it has theirs.
lifted as (
    select
        changes.study_id, lineage.ancestor_id as area_id, changes.measure, changes.census_date,
        changes.from_date, changes.until_date, changes.has_undated, changes.change, areas.is_leaf,
        count(above.change) over (
            partition by
                changes.study_id, changes.area_id, changes.measure, changes.census_date,
                changes.from_date, changes.has_undated
            order by lineage.distance
        ) = 1 as is_highest
    from changes
    inner join areas on changes.study_id = areas.study_id and changes.area_id = areas.area_id
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on changes.study_id = lineage.study_id and changes.area_id = lineage.area_id
    left join changes as above
        on changes.study_id = above.study_id and lineage.ancestor_id = above.area_id
            and changes.measure = above.measure and changes.census_date = above.census_date
            and changes.from_date = above.from_date and changes.has_undated = above.has_undated
)

select
    study_id, area_id, measure, census_date, from_date, until_date, has_undated,
    sum(case when is_highest then change else 0 end) as change,
    sum(case when is_leaf then change else 0 end) as change_of_leaves
from lifted
group by study_id, area_id, measure, census_date, from_date, until_date, has_undated
