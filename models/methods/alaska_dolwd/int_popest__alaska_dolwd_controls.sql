{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- Each control, less the military and group quarters in its area. One on the household population
-- alone is that figure already.
with facilities as (
    select * from {{ ref('int_popest__alaska_dolwd_facilities') }}
    where not is_overlay
),

lineage as (
    select * from {{ ref('int_popest__ancestors') }}
),

supplied as (
    select * from {{ ref('int_popest__figures') }}
    where source = 'control' and coalesce(population, household_population) is not null
),

left_out as (
    select
        facilities.study_id, lineage.ancestor_id as area_id, facilities.estimate_date,
        sum(facilities.group_quarters_population + facilities.military_population) as people
    from facilities
    inner join lineage
        on facilities.study_id = lineage.study_id and facilities.area_id = lineage.area_id
    group by facilities.study_id, lineage.ancestor_id, facilities.estimate_date
)

select
    left_out.study_id,
    left_out.area_id,
    left_out.estimate_date,
    left_out.people as left_out,
    coalesce(supplied.population - left_out.people, supplied.household_population) as value
from left_out
inner join supplied
    on left_out.study_id = supplied.study_id and left_out.area_id = supplied.area_id
        and left_out.estimate_date = supplied.figure_date
