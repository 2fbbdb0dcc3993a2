{% macro scale_to(value, total, by=[]) -%}
    case
        when ({{ total }}) = 0 then 0e0
        else cast({{ value }} as {{ popest.type_double() }}) * ({{ total }}) / nullif(sum({{ value }}) over ({{ popest.partitioned_by(by) }}), 0)
    end
{%- endmacro %}

{% macro bench(figures, controls, ancestors, by=[], id='area_id', value='value', ancestors_by=[], yields='false', keep_lower=false) %}
    with nodes as (
        select
            {{ popest.listed(by, 'figures') }}figures.{{ id }}, false as is_control, true as is_free,
            cast(coalesce(controls.{{ value }}, figures.{{ value }}) as {{ popest.type_double() }}) as amount,
            cast(figures.{{ value }} as {{ popest.type_double() }}) as unbenched
        from {{ figures }} as figures
        left join {{ controls }} as controls on {{ popest.same(by + [id], 'figures', 'controls') }}
        union all
        select
            {{ popest.listed(by) }}{{ id }}, true as is_control, {{ yields }} as is_free,
            cast({{ value }} as {{ popest.type_double() }}) as amount, null as unbenched
        from {{ controls }} as controls
        where {{ value }} is not null
    ),

    {{ popest.control_tree(ancestors, by, id, ancestors_by) }},

    -- Beneath a control, `fixed` is what lower controls claim, and `free` what is held by the other areas and by
    -- controls that yield.
    claims as (
        select
            {{ popest.listed(by, 'controls') }}controls.{{ id }}, controls.control_id, controls.is_free, controls.amount,
            sum(case when owned.is_free then 0 else owned.amount end) as fixed,
            sum(case when owned.is_free then owned.amount else 0 end) as free
        from owned as controls
        inner join owned on {{ popest.same(by, 'controls', 'owned') }} and controls.{{ id }} = owned.control_id
        where controls.is_control
        group by {{ popest.listed(by, 'controls') }}controls.{{ id }}, controls.control_id, controls.is_free, controls.amount
    ),

    -- From the top down, each control is given its `target`. All that lies in it is then multiplied by `scale`.
    -- The recursion stands apart, so that no name here hides a relation of the caller's.
    bench_targets as (
        with recursive bench_descent as (
            select {{ popest.listed(by) }}{{ id }}, fixed, free, amount as target, {{ popest.as_double('1') }} as scale
            from claims
            where control_id is null
            union all
            select
                {{ popest.listed(by, 'claims') }}claims.{{ id }}, claims.fixed, claims.free,
                claims.amount * case when claims.is_free then {{ popest.bench_factor('free', keep_lower) }} else 1e0 end as target,
                above.scale * case when claims.is_free then 1e0 else {{ popest.bench_factor('fixed', keep_lower) }} end as scale
            from bench_descent as above
            inner join claims on {{ popest.same(by, 'above', 'claims') }} and above.{{ id }} = claims.control_id
        )

        select * from bench_descent
    )

    select
        {{ popest.listed(by, 'owned') }}owned.{{ id }}, owned.unbenched, owned.control_id,
        case
            when owned.control_id is null then owned.amount
            else owned.amount * above.scale * {{ popest.bench_factor('free', keep_lower) }}
        end as benched
    from owned
    left join bench_targets as above on {{ popest.same(by, 'owned', 'above') }} and owned.control_id = above.{{ id }}
    where not owned.is_control
{% endmacro %}

{#
    The factor of the `free` or the `fixed` part beneath the control `above`. The free part takes up the difference.
    Where it cannot, the fixed part is scaled too; or, with keep_lower, the control is missed.
#}
{% macro bench_factor(part, keep_lower) -%}
    case
        when above.free > 0 and above.target >= above.fixed
            then {{ '(above.target - above.fixed) / above.free' if part == 'free' else '1e0' }}
        {% if keep_lower -%}
        else {{ '0e0' if part == 'free' else '1e0' }}
        {%- else -%}
        when above.target = 0 then 0e0
        else above.target / nullif(above.fixed + above.free, 0)
        {%- endif %}
    end
{%- endmacro %}

{#
    bench as the shared models call it: on each study's areas, date by date, with every control kept or else missed.
    The model must have the CTE `lineage`.
#}
{% macro bench_study(figures, controls, by=[]) %}
    {{ popest.bench(figures, controls, ancestors='lineage', by=['study_id', 'estimate_date'] + by, ancestors_by=['study_id'],
        yields='yields', keep_lower=true) }}
{% endmacro %}
