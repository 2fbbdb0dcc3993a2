{% set columns = 'study_id, area_id, estimate_date, cell_id, measure, control_slice_id' %}

with households as (
    {{ popest.cell_series('census_bureau', 'dates.is_top', ['population', 'household_population']) }}
),

closed as (
    select {{ columns }}, {{ popest.top_cell_columns() }}
    from households
    union all
    select {{ columns }}, value, rule
    from {{ ref('int_popest__census_bureau_group_quarters') }}
    where is_top
)

{{ popest.controlled_top_cells('closed') }}
