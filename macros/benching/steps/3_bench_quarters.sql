{#
    Third, group quarters return to their controls, which a total beneath one may have upset.
#}
{% macro bench_quarters(totals, controls, ancestors) %}
    with controls as (
        select * from {{ controls }}
        where measure = 'group_quarters_population' and not yields
    ),

    lineage as (
        select * from {{ ancestors }}
    ),

    leaves as (
        select *, quarters as value from {{ totals }}
    ),

    benched as (
        {{ popest.bench_study('leaves', 'controls') }}
    )

    select
        leaves.study_id,
        leaves.area_id,
        leaves.estimate_date,
        leaves.is_held,
        leaves.households,
        benched.benched as quarters
    from leaves
    inner join benched
        on leaves.study_id = benched.study_id and leaves.area_id = benched.area_id
            and leaves.estimate_date = benched.estimate_date
{% endmacro %}
