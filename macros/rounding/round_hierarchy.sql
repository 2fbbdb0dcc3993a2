{% macro round_hierarchy(figures, controls, ancestors, by=[], id='area_id', value='value', ancestors_by=[]) %}
    with nodes as (
        select {{ popest.listed(by) }}{{ id }}, false as is_control, cast({{ value }} as {{ popest.type_double() }}) as amount
        from {{ figures }} as figures
        union all
        select {{ popest.listed(by, 'controls') }}controls.{{ id }}, true as is_control, sum(cast(figures.{{ value }} as {{ popest.type_double() }})) as amount
        from {{ figures }} as figures
        inner join {{ ancestors }} as lineage on {{ popest.same(ancestors_by + [id], 'figures', 'lineage') }}
        inner join {{ controls }} as controls
            on {{ popest.same(by, 'figures', 'controls') }} and lineage.ancestor_id = controls.{{ id }}
        group by {{ popest.listed(by, 'controls') }}controls.{{ id }}
    ),

    {{ popest.control_tree(ancestors, by, id, ancestors_by) }},

    parts as (
        select
            *,
            {{ popest.whole_part(popest.millionths('amount')) }} as whole,
            {{ popest.millionths('amount') }} % 1000000 as remainder
        from owned
    ),

    -- `place` counts from the last unit that the control has to give if it is itself rounded down.
    ranked as (
        select
            parts.*,
            row_number() over (
                partition by {{ popest.listed(by, 'parts') }}parts.control_id order by parts.remainder desc nulls last, parts.{{ id }}
            ) - above.whole + sum(parts.whole) over (partition by {{ popest.listed(by, 'parts') }}parts.control_id) as place
        from parts
        inner join parts as above
            on {{ popest.same(by, 'parts', 'above') }} and parts.control_id = above.{{ id }} and above.is_control
    ),

    -- The one area in place 1 goes up only if its control does: its `extra` is null here.
    decided as (
        select
            {{ popest.listed(by) }}{{ id }}, is_control, control_id, amount, whole,
            case when place < 1 then 1 when place > 1 then 0 end as extra
        from ranked
        union all
        select
            {{ popest.listed(by) }}{{ id }}, is_control, control_id, amount, whole,
            case when remainder >= 500000 then 1 else 0 end as extra
        from parts
        where control_id is null
    ),

    inherited as (
        select {{ popest.listed(by, 'chains') }}chains.{{ id }}, {{ popest.min_by('decided.extra', 'chains.distance') }} as extra
        from chains
        inner join decided
            on {{ popest.same(by, 'chains', 'decided') }} and chains.ancestor_id = decided.{{ id }} and decided.is_control
        where not chains.is_control and decided.extra is not null
        group by {{ popest.listed(by, 'chains') }}chains.{{ id }}
    )

    select
        {{ popest.listed(by, 'decided') }}decided.{{ id }}, decided.control_id, decided.amount as unrounded,
        decided.whole + coalesce(decided.extra, inherited.extra) as rounded
    from decided
    left join inherited on {{ popest.same(by + [id], 'decided', 'inherited') }}
    where not decided.is_control
{% endmacro %}
