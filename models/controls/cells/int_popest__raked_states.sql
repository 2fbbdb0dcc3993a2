{{ config(enabled=popest.is_given('leaf_cells')) }}

{% set leaves %}
    select * from {{ ref('int_popest__leaf_margin') }}
    where state_id is not null
        and study_id in (select study_id from {{ ref('int_popest__top_margin') }} where is_sound)
{% endset %}

{% set census_cells %}
    select
        leaves.study_id, leaves.estimate_date, leaves.residence_group, leaves.state_id,
        cells.cell_id, sum(anchors.closing_count) as value
    from ({{ leaves }}) as leaves
    inner join {{ ref('int_popest__cell_anchors') }} as anchors
        on leaves.area_key = anchors.area_key
    inner join {{ ref('int_popest__cells') }} as cells
        on anchors.cell_id = cells.cell_id and leaves.residence_group = cells.residence_group
    where not cells.is_type_total
    group by
        leaves.study_id, leaves.estimate_date, leaves.residence_group, leaves.state_id,
        cells.cell_id
{% endset %}

{% set state_totals %}
    select study_id, estimate_date, residence_group, state_id, sum(target) as target
    from ({{ leaves }}) as leaves
    group by study_id, estimate_date, residence_group, state_id
{% endset %}

{% set top_cells %}
    select margin.*, margin.rounded as target, cells.cell
    from {{ ref('int_popest__top_margin') }} as margin
    inner join {{ ref('int_popest__cells') }} as cells on margin.cell_id = cells.cell_id
    inner join (select distinct study_id, estimate_date from ({{ leaves }}) as leaves) as dates
        on margin.study_id = dates.study_id and margin.estimate_date = dates.estimate_date
{% endset %}

{{ popest.control_two_way(
    cells='(' ~ census_cells ~ ')',
    row_targets='(' ~ state_totals ~ ')',
    column_targets='(' ~ top_cells ~ ')',
    rows=['state_id'], columns=['cell_id'], by=['study_id', 'estimate_date', 'residence_group'],
    column_labels=['study_id', 'estimate_date', 'residence_group', 'cell'],
    tolerance=popest.number_setting('raking_tolerance', 1e-9) | float,
    max_rounds=popest.number_setting('raking_max_rounds', 1000) | int,
    is_unique=true, on_failure='list'
) }}
