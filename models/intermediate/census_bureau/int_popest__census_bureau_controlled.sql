{{ config(post_hook='{{ popest.drop_work_tables() }}') }}
{% set place = ['study_id', 'estimate_date'] %}

{% set leaf_totals %}
    (
        select margin.*, residences.residence_key, areas.parent_id
        from {{ ref('int_popest__census_bureau_leaf_margin') }} as margin
        inner join {{ ref('int_popest__areas') }} as areas
            on margin.study_id = areas.study_id and margin.area_id = areas.area_id
        inner join (select distinct study_id, residence_group, residence_key from {{ ref('int_popest__cells') }}) as residences
            on margin.study_id = residences.study_id and margin.residence_group = residences.residence_group
    )
{% endset %}

{#- Up to the closing census a leaf is controlled to the top area's cells, and after it to its state's. #}
{% set cell_totals %}
    (
        select margins.*, controls.control_key, cells.residence_key, cells.cell
        from (
            select {{ popest.listed(place) }}cast(null as string) as state_id, cell_id, rounded as target
            from {{ ref('int_popest__census_bureau_top_margin') }}
            union all
            select {{ popest.listed(place) }}state_id, cell_id, rounded as target
            from {{ ref('int_popest__census_bureau_state_margin') }}
        ) as margins
        inner join (
            select distinct {{ popest.listed(place) }}state_id, control_key from {{ ref('int_popest__census_bureau_leaf_margin') }}
        ) as controls on {{ popest.same(place + ['state_id'], 'margins', 'controls', nullable=true) }}
        inner join {{ ref('int_popest__cells') }} as cells on margins.cell_id = cells.cell_id
    )
{% endset %}

{{ popest.control_two_way(
    ref('int_popest__census_bureau_leaf_cells'), leaf_totals, cell_totals, ['area_key'], ['cell_id'],
    by=['control_key', 'residence_key'], carry=['rule_key'], row_order=['area_id'], row_groups=['parent_id'],
    row_labels=place + ['residence_group', 'area_id'], column_labels=place + ['state_id', 'cell'],
    is_unique=true, **popest.raking_settings()) }}
