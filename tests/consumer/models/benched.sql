{% set tree = "read_parquet('tree.parquet')" %}

with lineage as (
    {{ popest.ancestors(tree, id='node', parent='parent', by=['tree']) }}
),

controls as (
    select tree, node, control as amount from {{ tree }}
where control is not null
),

benched as (
    {{ popest.bench(
        '(select * from ' ~ tree ~ ' where amount is not null)', 'controls', 'lineage',
        by=['tree'], id='node', value='amount', ancestors_by=['tree']) }}
)

select * from (
    {{ popest.round_hierarchy('benched', 'controls', 'lineage', by=['tree'], id='node', value='benched', ancestors_by=['tree']) }}
) as rounded
