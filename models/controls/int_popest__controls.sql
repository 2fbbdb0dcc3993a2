{{ config(enabled=popest.has_input()) }}

with results as (
    select * from {{ ref('int_popest__method_results') }}
),

-- A total that the method's own controls on its two components already meet is left to them.
already_met as (
    select study_id, area_id, estimate_date, 'population' as measure, sum(value) as value
    from results
    where role = 'control' and measure in ('household_population', 'group_quarters_population')
        and abs(value - round(value)) < 1e-6
    group by study_id, area_id, estimate_date
    having count(*) = 2
),

supplied as (
    select controls.*, controls.estimate_date > studies.end_date as is_extension
    from {{ ref('int_popest__supplied_controls') }} as controls
    inner join {{ ref('int_popest__checked_studies') }} as studies
        on controls.study_id = studies.study_id
    left join already_met
        on controls.study_id = already_met.study_id
            and controls.estimate_date = already_met.estimate_date
            and controls.area_id = already_met.area_id and controls.measure = already_met.measure
            and abs(controls.value - already_met.value) < 1e-6
    where controls.is_applied and already_met.value is null
),

-- Group quarters are held after the closing census, so a control on the total falls on households.
held as (
    select supplied.study_id, supplied.area_id, supplied.estimate_date, sum(results.value) as value
    from supplied
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on supplied.study_id = lineage.study_id and supplied.area_id = lineage.ancestor_id
    inner join results
        on supplied.study_id = results.study_id and supplied.estimate_date = results.estimate_date
            and lineage.area_id = results.area_id
            and results.role = 'estimate' and results.measure = 'group_quarters_population'
    where supplied.is_extension and supplied.measure = 'population'
    group by supplied.study_id, supplied.area_id, supplied.estimate_date
),

given as (
    select
        supplied.study_id, supplied.area_id, supplied.estimate_date,
        case
            when held.value is null then supplied.measure
            else 'household_population'
        end as measure,
        supplied.value - coalesce(held.value, 0) as value
    from supplied
    left join held
        on supplied.study_id = held.study_id and supplied.estimate_date = held.estimate_date
            and supplied.area_id = held.area_id and supplied.measure = 'population'
    union all
    select study_id, area_id, estimate_date, 'group_quarters_population' as measure, value from held
)

select *, true as is_supplied from given
union all
-- A method's own control gives way to the user's for that area, and to any that cuts the population
-- another way.
select study_id, area_id, estimate_date, measure, value, false as is_supplied
from results
where role = 'control' and not exists (
        select 1 from given
        where given.study_id = results.study_id and given.estimate_date = results.estimate_date
            and (
                given.area_id = results.area_id and given.measure = results.measure
                or given.measure = 'population'
                and results.measure in ('household_population', 'group_quarters_population')
                or results.measure = 'population'
                and given.measure in ('household_population', 'group_quarters_population')
            )
    )
