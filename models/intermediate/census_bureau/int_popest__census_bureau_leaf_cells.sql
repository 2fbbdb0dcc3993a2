{{ config(materialized='view') }}
{% set columns = 'study_id, area_id, parent_id, estimate_date, share > 1 as is_extension, cell_id, residence_group' %}

with households as (
    {{ popest.cell_series('census_bureau', 'dates.is_leaf', ['population', 'household_population']) }}
)

-- After the closing census, the cells start from its counts.
select {{ columns }}, {{ popest.closed_columns('closure', f='least(share, 1)') }}
from households
union all
select {{ columns }}, value, rule
from {{ ref('int_popest__census_bureau_group_quarters') }}
where is_leaf
