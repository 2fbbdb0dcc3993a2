{#
    Every control holds, the user's and the method's alike, with three exceptions. The user's replaces the method's for that
    area. The method's yields to a control above it: it is scaled like its neighbours, and then controls its own areas. And
    one that yields, or that popest derived from the leaves, is idle once the user controls every leaf that has people: it
    then only says how their totals are made up.
#}
{% macro holding_controls(results, ancestors, supplied_controls) %}
    with results as (
        select * from {{ results }}
    ),

    lineage as (
        select * from {{ ancestors }}
    ),

    -- Each estimate, under each area that it counts towards.
    estimates as (
        select
            results.study_id, results.estimate_date, results.area_id as leaf_id,
            lineage.ancestor_id as area_id, lineage.distance,
            bool_and(results.value = 0 or results.measure not like '%population') as is_empty,
            bool_or(results.value = 0 and results.measure = 'household_population') as has_no_households
        from results
        inner join lineage on results.study_id = lineage.study_id and results.area_id = lineage.area_id
        where results.role = 'estimate'
        group by
            results.study_id, results.estimate_date, results.area_id, lineage.ancestor_id,
            lineage.distance
    ),

    -- The measures that bear on one another: the population and each of its components.
    kin as (
        select
            measures.measure, others.measure as other
        from {{ popest.each_measure() }} as measures
        cross join {{ popest.each_measure() }} as others
        where measures.measure = others.measure
            or 'population' in (measures.measure, others.measure) and (
                measures.measure in ('household_population', 'group_quarters_population')
                or others.measure in ('household_population', 'group_quarters_population')
            )
    ),

    supplied as (
        select controls.*
        from {{ supplied_controls }} as controls
        where controls.is_applied and exists (
                select 1 from estimates
                where estimates.study_id = controls.study_id and estimates.area_id = controls.area_id
                    and estimates.estimate_date = controls.estimate_date
            )
    ),

    -- The method's components stay beside the user's total, to say how that total is made up.
    controls as (
        select
            study_id, area_id, estimate_date, measure, value, true as is_supplied, is_scalable,
            false as is_derived, 'control_totals' as origin, source_file, source_line
        from supplied
        union all
        select
            study_id, area_id, estimate_date, measure, value, false as is_supplied, true as is_scalable,
            role = 'derived_control' as is_derived,
            case when rule = 'control_characteristics' then rule else 'the method' end as origin,
            null as source_file, null as source_line
        from results
        where role in ('control', 'derived_control') and not exists (
                select 1 from supplied
                inner join kin on supplied.measure = kin.other
                where supplied.study_id = results.study_id and supplied.area_id = results.area_id
                    and supplied.estimate_date = results.estimate_date and kin.measure = results.measure
                    and results.measure in (supplied.measure, 'population')
            )
    ),

    yielding as (
        select distinct controls.study_id, controls.area_id, controls.estimate_date, controls.measure
        from controls
        inner join lineage
            on controls.study_id = lineage.study_id and controls.area_id = lineage.area_id
        inner join kin on controls.measure = kin.measure
        inner join controls as above
            on controls.study_id = above.study_id and controls.estimate_date = above.estimate_date
                and lineage.ancestor_id = above.area_id and kin.other = above.measure
        where controls.is_scalable
            and (lineage.distance > 0 or above.is_supplied and not controls.is_supplied)
    ),

    -- How far above each leaf the user's nearest control is that must hold: one on that very measure,
    -- and one on that or on the total.
    settled as (
        select
            estimates.study_id, estimates.estimate_date, estimates.leaf_id, kin.measure,
            min(case when supplied.measure = kin.measure then estimates.distance end) as to_same,
            min(estimates.distance) as to_any
        from estimates
        inner join supplied
            on estimates.study_id = supplied.study_id and estimates.area_id = supplied.area_id
                and estimates.estimate_date = supplied.estimate_date
        inner join kin on supplied.measure = kin.other
        where not supplied.is_scalable and supplied.measure in (kin.measure, 'population')
        group by estimates.study_id, estimates.estimate_date, estimates.leaf_id, kin.measure
    ),

    beneath as (
        select
            controls.study_id, controls.area_id, controls.estimate_date, controls.measure,
            coalesce(settled.to_same < estimates.distance, false) as has_same,
            coalesce(settled.to_any < estimates.distance, false) as has_any,
            estimates.is_empty
            or estimates.has_no_households and controls.measure = 'household_population' as is_empty
        from controls
        inner join estimates
            on controls.study_id = estimates.study_id and controls.area_id = estimates.area_id
                and controls.estimate_date = estimates.estimate_date
        left join settled
            on estimates.study_id = settled.study_id and estimates.leaf_id = settled.leaf_id
                and estimates.estimate_date = settled.estimate_date
                and controls.measure = settled.measure
        left join yielding
            on controls.study_id = yielding.study_id and controls.area_id = yielding.area_id
                and controls.estimate_date = yielding.estimate_date
                and controls.measure = yielding.measure
        where not controls.is_supplied and (controls.is_derived or yielding.area_id is not null)
    ),

    idle as (
        select study_id, area_id, estimate_date, measure, bool_and(has_same or is_empty) as is_replaced
        from beneath
        group by study_id, area_id, estimate_date, measure
        having bool_and(has_any or is_empty) and bool_or(has_any)
    )

    select
        controls.study_id,
        controls.area_id,
        controls.estimate_date,
        controls.measure,
        controls.value,
        controls.is_supplied,
        controls.origin,
        yielding.area_id is not null or idle.area_id is not null as yields,
        idle.area_id is not null as is_idle,
        controls.source_file,
        controls.source_line
    from controls
    left join yielding
        on controls.study_id = yielding.study_id and controls.area_id = yielding.area_id
            and controls.estimate_date = yielding.estimate_date and controls.measure = yielding.measure
    left join idle
        on controls.study_id = idle.study_id and controls.area_id = idle.area_id
            and controls.estimate_date = idle.estimate_date and controls.measure = idle.measure
    where not coalesce(idle.is_replaced, false)
{% endmacro %}
