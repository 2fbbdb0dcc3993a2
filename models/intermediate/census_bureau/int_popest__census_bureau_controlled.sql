{{ config(post_hook='{{ popest.drop_work_tables() }}') }}
{% set table = ['study_id', 'estimate_date', 'residence_group', 'state_id'] %}

{#- Up to the closing census a leaf is controlled to the top area's cells, and after it to its state's. #}
{% set cells %}
    (
        select *, case when is_extension then coalesce(parent_id, area_id) end as state_id
        from {{ ref('int_popest__census_bureau_leaf_cells') }}
    )
{% endset %}

{% set leaf_totals %}
    (
        select
            margin.study_id, margin.estimate_date, margin.residence_group, margin.area_id, margin.target, areas.sort_path,
            case when margin.is_extension then margin.state_id end as state_id
        from {{ ref('int_popest__census_bureau_leaf_margin') }} as margin
        inner join {{ ref('int_popest__areas') }} as areas
            on margin.study_id = areas.study_id and margin.area_id = areas.area_id
    )
{% endset %}

{% set cell_totals %}
    (
        select margins.*, cells.cell
        from (
            select
                {{ popest.listed(table[:3], 'margin') }}cast(null as string) as state_id, margin.cell_id, margin.rounded as target
            from {{ ref('int_popest__census_bureau_top_margin') }} as margin
            inner join (select distinct study_id, estimate_date from {{ leaf_totals }} as leaves where state_id is null) as dates
                on margin.study_id = dates.study_id and margin.estimate_date = dates.estimate_date
            union all
            select {{ popest.listed(table) }}cell_id, rounded as target
            from {{ ref('int_popest__census_bureau_state_margin') }}
        ) as margins
        inner join {{ ref('int_popest__cells') }} as cells on margins.cell_id = cells.cell_id
    )
{% endset %}

{{ popest.control_two_way(
    cells, leaf_totals, cell_totals, ['area_id'], ['cell_id'], by=table, carry=['rule'], row_order=['sort_path'],
    column_labels=['cell'], **popest.raking_settings()) }}
