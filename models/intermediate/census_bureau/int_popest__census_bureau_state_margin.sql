{{ config(post_hook='{{ popest.drop_work_tables() }}') }}
{% set table = ['study_id', 'estimate_date', 'residence_group'] %}
{% set leaves = '(select * from ' ~ ref('int_popest__census_bureau_leaf_margin') ~ ' where state_id is not null)' %}

{% set census_cells %}
    (
        select {{ popest.listed(table, 'leaves') }}leaves.state_id, cells.cell_id, sum(anchors.closing_count) as value
        from {{ leaves }} as leaves
        inner join {{ ref('int_popest__cell_anchors') }} as anchors on leaves.area_key = anchors.area_key
        inner join {{ ref('int_popest__cells') }} as cells
            on anchors.cell_id = cells.cell_id and leaves.residence_group = cells.residence_group
        where not cells.is_type_total
        group by {{ popest.listed(table, 'leaves') }}leaves.state_id, cells.cell_id
    )
{% endset %}

{% set state_totals %}
    (
        select {{ popest.listed(table) }}state_id, sum(target) as target
        from {{ leaves }} as leaves
        group by {{ popest.listed(table) }}state_id
    )
{% endset %}

{% set top_cells %}
    (
        select margin.*, margin.rounded as target, cells.cell
        from {{ ref('int_popest__census_bureau_top_margin') }} as margin
        inner join {{ ref('int_popest__cells') }} as cells on margin.cell_id = cells.cell_id
        inner join (select distinct study_id, estimate_date from {{ leaves }} as leaves) as dates
            on margin.study_id = dates.study_id and margin.estimate_date = dates.estimate_date
    )
{% endset %}

{{ popest.control_two_way(
    census_cells, state_totals, top_cells, ['state_id'], ['cell_id'], by=table, column_labels=table + ['cell'],
    **popest.raking_settings()) }}
