{% macro max_depth() %}{{ return(32) }}{% endmacro %}

{% macro ancestors(hierarchy, id='area_id', parent='parent_id', by=[]) %}
    with recursive climb as (
        select {{ popest.listed(by) }}{{ id }}, {{ id }} as ancestor_id, 0 as distance
        from {{ hierarchy }} as hierarchy
        union all
        select {{ popest.listed(by, 'climb') }}climb.{{ id }}, hierarchy.{{ parent }} as ancestor_id, climb.distance + 1 as distance
        from climb
        inner join {{ hierarchy }} as hierarchy
            on climb.ancestor_id = hierarchy.{{ id }} and {{ popest.same(by, 'climb', 'hierarchy') }}
        where hierarchy.{{ parent }} is not null and climb.distance < {{ popest.max_depth() }}
    )

    select * from climb
{% endmacro %}

{#
    CTEs shared by benching and its rounding. From `nodes` (by, id, is_control, amount) they make `chains`, every
    control at or above each node, and `owned`, each node with its nearest such control as control_id.
#}
{% macro control_tree(ancestors, by, id, ancestors_by) %}
    chains as (
        select {{ popest.listed(by, 'nodes') }}nodes.{{ id }}, nodes.is_control, lineage.ancestor_id, lineage.distance
        from nodes
        inner join {{ ancestors }} as lineage on {{ popest.same(ancestors_by + [id], 'nodes', 'lineage') }}
        inner join nodes as above
            on {{ popest.same(by, 'nodes', 'above') }} and lineage.ancestor_id = above.{{ id }} and above.is_control
        where lineage.distance > 0 or not nodes.is_control
    ),

    owned as (
        select nodes.*, nearest.control_id
        from nodes
        left join (
            select {{ popest.listed(by) }}{{ id }}, is_control, {{ popest.min_by('ancestor_id', 'distance') }} as control_id
            from chains
            group by {{ popest.listed(by) }}{{ id }}, is_control
        ) as nearest on {{ popest.same(by + [id, 'is_control'], 'nodes', 'nearest') }}
    )
{% endmacro %}
