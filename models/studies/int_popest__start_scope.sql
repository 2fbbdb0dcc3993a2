{{ config(enabled=popest.is_declared('has_fiscal_years'), materialized='popest_view') }}

-- The rows that a series reads at its start: its leaves' figures, and the controls by then. Those
-- re-base it, or are compared with the figures of their own date.
with starts as (
    select * from {{ ref('int_popest__year_steps') }}
    where year_number = 0
)

select
    starts.study_id, 'postcensal_estimates' as table_name, areas.area_id,
    {{ popest.as_text('null') }} as kind, starts.estimate_date as first_date,
    starts.estimate_date as last_date
from starts
inner join {{ ref('int_popest__areas') }} as areas on starts.study_id = areas.study_id
where areas.is_leaf
union all
select
    starts.study_id, 'control_totals', areas.area_id, null, starts.census_date, starts.estimate_date
from starts
inner join (
    select distinct study_id, area_id from {{ ref('int_popest__supplied_controls') }}
) as areas on starts.study_id = areas.study_id
