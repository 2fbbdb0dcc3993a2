{#
    Last, with group quarters settled, a control on the population is one on households.
#}
{% macro bench_households(results, measures, totals, quarters, controls, ancestors, studies) %}
    with measures as (
        select * from {{ measures }}
    ),

    controls as (
        select * from {{ controls }}
        where not is_idle
    ),

    lineage as (
        select * from {{ ancestors }}
    ),

    totals as (
        select *, households as value from {{ totals }}
    ),

    quarters as (
        select * from {{ quarters }}
    ),

    converted as (
        select
            controls.study_id, controls.area_id, controls.estimate_date, controls.measure,
            controls.yields,
            case
                when controls.measure = 'population'
                    then greatest(controls.value - sum(quarters.value), 0)
                else controls.value
            end as value
        from controls
        inner join lineage
            on controls.study_id = lineage.study_id and controls.area_id = lineage.ancestor_id
        inner join quarters
            on controls.study_id = quarters.study_id and lineage.area_id = quarters.area_id
                and controls.estimate_date = quarters.estimate_date
        where controls.measure in ('population', 'household_population')
        group by
            controls.study_id, controls.area_id, controls.estimate_date, controls.measure,
            controls.yields, controls.value
    ),

    -- An area with both has the user's total and the method's households, and the total decides.
    targets as (
        select
            study_id, area_id, estimate_date,
            {{ popest.max_by('value', 'measure') }} as value, {{ popest.max_by('yields', 'measure') }} as yields
        from converted
        group by study_id, area_id, estimate_date
    ),

    households as (
        {{ popest.bench_study('totals', 'targets') }}
    ),

    settled as (
        select study_id, area_id, estimate_date, 'household_population' as measure, benched as value
        from households
        union all
        select study_id, area_id, estimate_date, 'group_quarters_population' as measure, value
        from quarters
    ),

    parts as (
        select
            measures.study_id, measures.area_id, measures.estimate_date, measures.measure,
            measures.unbenched, measures.has_components,
            case
                when settled.value is not null then coalesce(totals.control_id, measures.control_id)
                else measures.control_id
            end as control_id,
            coalesce(settled.value, measures.value) as value
        from measures
        left join settled
            on measures.study_id = settled.study_id and measures.area_id = settled.area_id
                and measures.estimate_date = settled.estimate_date
                and measures.measure = settled.measure
        left join totals
            on measures.study_id = totals.study_id and measures.area_id = totals.area_id
                and measures.estimate_date = totals.estimate_date
    ),

    figures as (
        select * from parts
        union all
        select
            study_id, area_id, estimate_date, 'population' as measure, sum(unbenched) as unbenched,
            true as has_components, max(control_id) as control_id, sum(value) as value
        from parts
        where has_components and measure in ('household_population', 'group_quarters_population')
        group by study_id, area_id, estimate_date
    ),

    -- A total is rounded first, and then split, where the population is controlled only as a whole.
    dates as (
        select
            controls.study_id, controls.estimate_date,
            bool_or(controls.is_supplied and controls.area_id != studies.top_id) as has_lower_control,
            bool_or(controls.measure in ('household_population', 'group_quarters_population'))
            or bool_or(controls.estimate_date > studies.end_date or studies.is_postcensal) as is_by_component
        from controls
        inner join {{ studies }} as studies
            on controls.study_id = studies.study_id
        group by controls.study_id, controls.estimate_date
    )

    select
        figures.*,
        coalesce(figures.control_id is not null and not dates.is_by_component, false)
            as is_total_controlled,
        -- A method's own rounding stands unless a control has moved the figures, or divides them.
        case
            when not coalesce(dates.has_lower_control, false) and bool_and(
                    abs(figures.value - figures.unbenched) <= 1e-9 * figures.unbenched
                ) over (partition by figures.study_id, figures.estimate_date, figures.measure)
                then results.whole
        end as whole
    from figures
    left join dates on figures.study_id = dates.study_id and figures.estimate_date = dates.estimate_date
    left join {{ results }} as results
        on figures.study_id = results.study_id and figures.area_id = results.area_id
            and figures.estimate_date = results.estimate_date and figures.measure = results.measure
            and results.role = 'estimate'
{% endmacro %}
