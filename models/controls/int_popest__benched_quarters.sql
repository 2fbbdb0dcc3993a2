{{ config(enabled=popest.has_input()) }}

-- Third, group quarters return to their controls, which a total beneath one may have upset.
with controls as (
    select * from {{ ref('int_popest__controls') }}
    where not yields
),

lineage as (
    select * from {{ ref('int_popest__ancestors') }}
),

leaves as (
    select *, quarters as value from {{ ref('int_popest__benched_totals') }}
),

controlled_areas as (
    select
        study_id, area_id, estimate_date,
        max(case when measure = 'population' then value end) as total,
        max(case when measure = 'household_population' then value end) as households,
        max(case when measure = 'group_quarters_population' then value end) as quarters
    from controls
    group by study_id, area_id, estimate_date
),

-- Where controls settle both the total and the households of an area, its group quarters follow.
targets as (
    select
        areas.study_id, areas.area_id, areas.estimate_date, false as yields,
        coalesce(areas.quarters, case
            when bool_and(coalesce(leaves.to_total <= lineage.distance, false)) and bool_and(
                    coalesce(leaves.to_households <= lineage.distance, false)
                    or leaves.households = 0 and leaves.quarters >= leaves.total
                )
                then greatest(
                        coalesce(areas.total, sum(leaves.total))
                        - coalesce(areas.households, sum(leaves.households)),
                        0
                    )
        end) as value
    from controlled_areas as areas
    inner join lineage on areas.study_id = lineage.study_id and areas.area_id = lineage.ancestor_id
    inner join leaves
        on areas.study_id = leaves.study_id and lineage.area_id = leaves.area_id
            and areas.estimate_date = leaves.estimate_date
    group by
        areas.study_id, areas.area_id, areas.estimate_date,
        areas.total, areas.households, areas.quarters
),

benched as (
    {{ popest.bench_study('leaves', 'targets') }}
)

select study_id, area_id, estimate_date, benched as value
from benched
