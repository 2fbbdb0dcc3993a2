{#
    Second, a control on the population scales households and group quarters alike. It passes over a component that a nearer
    control has fixed, and over group quarters that are held after the closing census, or that a postcensal method has counted.
#}
{% macro bench_totals(measures, controls, ancestors, studies) %}
    with controls as (
        select * from {{ controls }}
    ),

    lineage as (
        select * from {{ ancestors }}
    ),

    studies as (
        select * from {{ studies }}
    ),

    totals as (
        select * from controls
        where measure = 'population'
    ),

    components as (
        select
            parts.study_id, parts.area_id, parts.estimate_date,
            parts.estimate_date > studies.end_date as is_held, studies.is_postcensal,
            sum(case when parts.measure = 'household_population' then parts.value end) as households,
            sum(case when parts.measure = 'group_quarters_population' then parts.value end) as quarters
        from {{ measures }} as parts
        inner join studies on parts.study_id = studies.study_id
        where parts.has_components and exists (
                select 1 from totals
                where totals.study_id = parts.study_id and totals.estimate_date = parts.estimate_date
            )
        group by parts.study_id, parts.area_id, parts.estimate_date, studies.end_date, studies.is_postcensal
    ),

    -- How many levels above each leaf its nearest control of each kind is.
    leaves as (
        select
            components.study_id, components.area_id, components.estimate_date, components.is_held,
            components.is_postcensal, components.households, components.quarters,
            min(case when controls.measure = 'population' then lineage.distance end) as to_total,
            min(case
                when controls.measure = 'household_population' and not controls.yields
                    then lineage.distance
            end) as to_households,
            min(case
                when controls.measure = 'group_quarters_population' and not controls.yields
                    then lineage.distance
            end) as to_quarters
        from components
        inner join lineage
            on components.study_id = lineage.study_id and components.area_id = lineage.area_id
        left join controls
            on components.study_id = controls.study_id and lineage.ancestor_id = controls.area_id
                and components.estimate_date = controls.estimate_date
        group by
            components.study_id, components.area_id, components.estimate_date, components.is_held,
            components.is_postcensal, components.households, components.quarters
    ),

    parts as (
        select
            *,
            case when to_households <= to_total then 0 else households end as free_households,
            case when to_quarters <= to_total or is_held or is_postcensal then 0 else quarters end as free_quarters
        from leaves
    ),

    free as (
        select *, free_households + free_quarters as value from parts
    ),

    remainders as (
        select
            totals.study_id, totals.area_id, totals.estimate_date, totals.yields,
            greatest(totals.value - sum(free.households + free.quarters - free.value), 0) as value
        from totals
        inner join lineage
            on totals.study_id = lineage.study_id and totals.area_id = lineage.ancestor_id
        inner join free
            on totals.study_id = free.study_id and lineage.area_id = free.area_id
                and totals.estimate_date = free.estimate_date
        group by totals.study_id, totals.area_id, totals.estimate_date, totals.yields, totals.value
    ),

    benched as (
        {{ popest.bench_study('free', 'remainders') }}
    )

    select
        free.study_id,
        free.area_id,
        free.estimate_date,
        benched.control_id,
        free.is_held,
        free.households,
        free.quarters - free.free_quarters
        + coalesce(benched.benched * free.free_quarters / nullif(free.value, 0), 0) as quarters
    from free
    inner join benched
        on free.study_id = benched.study_id and free.area_id = benched.area_id
            and free.estimate_date = benched.estimate_date
{% endmacro %}
