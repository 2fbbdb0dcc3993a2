{#
    First, each measure is benched to its own controls. A population that has components is left to the next steps.
#}
{% macro bench_measures(results, controls, ancestors) %}
    with controls as (
        select * from {{ controls }}
    ),

    lineage as (
        select * from {{ ancestors }}
    ),

    estimates as (
        select
            study_id, area_id, estimate_date, measure, value,
            count(case
                when measure in ('household_population', 'group_quarters_population') then 1
            end) over (partition by study_id, area_id, estimate_date) = 2 as has_components
        from {{ results }}
        where role = 'estimate'
    ),

    figures as (
        select * from estimates
        where not (has_components and measure = 'population')
    ),

    benched as (
        {{ popest.bench_study('figures', 'controls', by=['measure']) }}
    )

    select
        benched.study_id,
        benched.area_id,
        benched.estimate_date,
        benched.measure,
        figures.has_components,
        benched.unbenched,
        benched.control_id,
        benched.benched as value
    from benched
    inner join figures
        on benched.study_id = figures.study_id and benched.area_id = figures.area_id
            and benched.estimate_date = figures.estimate_date and benched.measure = figures.measure
{% endmacro %}
