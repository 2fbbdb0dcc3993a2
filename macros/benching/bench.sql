{% macro scale_to(value, total, by=[]) -%}
    case
        when ({{ total }}) = 0 then 0e0
        else cast({{ value }} as double) * ({{ total }}) / nullif(sum({{ value }}) over ({{ popest.partitioned_by(by) }}), 0)
    end
{%- endmacro %}

{% macro bench(figures, controls, ancestors, by=[], id='area_id', value='value', ancestors_by=[]) %}
    with nodes as (
        select
            {{ popest.listed(by, 'figures') }}figures.{{ id }}, false as is_control,
            cast(coalesce(controls.{{ value }}, figures.{{ value }}) as double) as amount,
            cast(figures.{{ value }} as double) as unbenched
        from {{ figures }} as figures
        left join {{ controls }} as controls on {{ popest.same(by + [id], 'figures', 'controls') }}
        union all
        select {{ popest.listed(by) }}{{ id }}, true as is_control, cast({{ value }} as double) as amount, null as unbenched
        from {{ controls }} as controls
        where {{ value }} is not null
    ),

    {{ popest.control_tree(ancestors, by, id, ancestors_by) }},

    -- Beneath a control, `fixed` is what lower controls claim and `free` what the other areas hold.
    claims as (
        select
            {{ popest.listed(by, 'owned') }}owned.control_id, max(nodes.amount) as control,
            sum(case when owned.is_control then owned.amount else 0 end) as fixed,
            sum(case when owned.is_control then 0 else owned.amount end) as free
        from owned
        inner join nodes on {{ popest.same(by, 'owned', 'nodes') }} and owned.control_id = nodes.{{ id }} and nodes.is_control
        group by {{ popest.listed(by, 'owned') }}owned.control_id
    ),

    -- The free areas take up the difference. Where they cannot, the lower controls are scaled too.
    factors as (
        select
            {{ popest.listed(by) }}control_id,
            case
                when free > 0 and control >= fixed then (control - fixed) / free
                when control = 0 then 0e0
                else control / nullif(fixed + free, 0)
            end as free_factor,
            case
                when free > 0 and control >= fixed then 1e0
                when control = 0 then 0e0
                else control / nullif(fixed + free, 0)
            end as fixed_factor
        from claims
    ),

    applied as (
        select
            {{ popest.listed(by, 'chains') }}chains.{{ id }},
            case when chains.ancestor_id = owned.control_id then factors.free_factor else factors.fixed_factor end as factor
        from chains
        inner join owned on {{ popest.same(by + [id, 'is_control'], 'chains', 'owned') }}
        inner join factors on {{ popest.same(by, 'chains', 'factors') }} and chains.ancestor_id = factors.control_id
        where not chains.is_control
    ),

    products as (
        select
            {{ popest.listed(by) }}{{ id }},
            case
                when count(factor) < count(*) then null
                when min(factor) = 0 then 0e0
                when count(*) = 1 then min(factor)
                else exp(sum(ln(nullif(factor, 0))))
            end as factor
        from applied
        group by {{ popest.listed(by) }}{{ id }}
    )

    select
        {{ popest.listed(by, 'owned') }}owned.{{ id }}, owned.unbenched, owned.control_id,
        case when owned.control_id is null then owned.amount else owned.amount * products.factor end as benched
    from owned
    left join products on {{ popest.same(by + [id], 'owned', 'products') }}
    where not owned.is_control
{% endmacro %}
