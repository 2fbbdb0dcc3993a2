{{ config(materialized='view') }}
{% set keys = 'control_key, residence_key, area_key, cell_id' %}

with households as (
    {{ popest.cell_series('census_bureau', 'dates.is_leaf', ['population', 'household_population']) }}
),

-- After the closing census, the cells start from its counts.
closed as (
    select {{ keys }}, {{ popest.closed_columns('closure', f='least(share, 1)') }}
    from households
    union all
    select {{ keys }}, value, rule
    from {{ ref('int_popest__census_bureau_group_quarters') }}
    where is_leaf
)

select {{ keys }}, value, {{ popest.rule_key('rule') }} as rule_key
from closed
