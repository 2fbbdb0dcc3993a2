{{ config(enabled=popest.runs('census_bureau') and popest.reads('cells'), tags='census_bureau') }}

-- Step 2. The top area's cells are summed. The sum controls the leaves; on a date that only the
-- top area has, it is the estimate. The leaves' group quarters are the sums of their types.
with top_cells as (
    select * from {{ ref('int_popest__census_bureau_top_cells') }}
),

types as (
    select * from {{ ref('int_popest__census_bureau_type_totals') }}
),

leaf_dates as (
    select distinct study_id, estimate_date from {{ ref('int_popest__postcensal') }}
    where is_estimate_date and measure = 'population'
),

own_series as (
    select distinct study_id from {{ ref('int_popest__slices') }}
    where is_top and source = 'postcensal' and not is_summed
),

steps as (
    select
        study_id, area_id, estimate_date, 'group_quarters_population' as measure,
        3 as step_number, 'closed by type' as step, 'sum of types' as rule,
        sum(closed) as value, 'step' as role, cast(null as bigint) as whole
    from types
    group by study_id, area_id, estimate_date
    union all
    select
        study_id, area_id, estimate_date, 'group_quarters_population',
        4, 'controlled by type', 'sum of types',
        sum(value), 'estimate', cast(sum(whole) as bigint)
    from types
    group by study_id, area_id, estimate_date
    union all
    select
        top_cells.study_id, top_cells.area_id, top_cells.estimate_date, top_cells.measure,
        5, 'summed over characteristics',
        case
            when bool_or(top_cells.rule = 'control_characteristics') then 'control_characteristics'
            else 'each cell closed'
        end,
        sum(top_cells.value),
        case
            when count(leaf_dates.study_id) = 0 then 'estimate'
            when bool_or(top_cells.rule = 'control_characteristics') then 'control'
            when count(own_series.study_id) > 0 then 'control'
            else 'derived_control'
        end,
        null
    from top_cells
    left join leaf_dates
        on top_cells.study_id = leaf_dates.study_id
            and top_cells.estimate_date = leaf_dates.estimate_date
    left join own_series on top_cells.study_id = own_series.study_id
    group by top_cells.study_id, top_cells.area_id, top_cells.estimate_date, top_cells.measure
)

select *, {{ popest.as_text('null') }} as warning
from steps
