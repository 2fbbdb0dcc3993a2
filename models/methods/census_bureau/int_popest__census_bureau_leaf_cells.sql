{{ config(
    enabled=popest.runs('census_bureau') and popest.reads('cells'), tags='census_bureau',
    materialized='popest_unstored_view'
) }}

-- Step 4. The leaves' cells are closed: Q * (P0 / Q0) ^ (1 - f) * (P1 / Q1) ^ f. After the closing
-- census they start from its counts. The shared two-way control then fits them to steps 1 and 3.
with households as (
    select * from {{ ref('int_popest__census_bureau_cell_series') }}
    where is_leaf and measure != 'group_quarters_population'
),

closed as (
    select
        control_key, residence_key, area_key, cell_id,
        {{ popest.close('closure', f='least(f, 1)') }} as value,
        {{ popest.closure_rule('closure', f='least(f, 1)') }} as rule
    from households
    union all
    select control_key, residence_key, area_key, cell_id, value, rule
    from {{ ref('int_popest__census_bureau_group_quarters') }}
    where is_leaf
)

select
    control_key, residence_key, area_key, cell_id, value,
    {{ popest.rule_key('rule') }} as rule_key
from closed
