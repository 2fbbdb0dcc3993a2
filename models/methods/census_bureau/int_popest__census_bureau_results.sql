{{ config(enabled=popest.runs('census_bureau'), tags='census_bureau', materialized='popest_view') }}

-- The steps, as estimate_steps lists them. The benching of step 3 and the sums of step 5 are the
-- shared ones.
with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
    where method = 'census_bureau'
),

postcensal as (
    select * from {{ ref('int_popest__postcensal') }}
),

totals as (
    select * from {{ ref('int_popest__census_bureau_totals') }}
),

cell_sums as (
    {% if popest.reads('cells') %}
    select * from {{ ref('int_popest__census_bureau_cell_sums') }}
    {% else %}
    {{ popest.no_rows('results') }}
    {% endif %}
),

dates_with_cells as (
    select distinct study_id, estimate_date from cell_sums
    where step = 'summed over characteristics'
)

select
    postcensal.study_id, postcensal.area_id, postcensal.estimate_date, postcensal.measure,
    1 as step_number, 'postcensal' as step, postcensal.rule, postcensal.postcensal as value,
    'postcensal' as role, cast(null as bigint) as whole, {{ popest.as_text('null') }} as warning
from postcensal
inner join studies on postcensal.study_id = studies.study_id
union all
-- A closed total gives way to the sum of its cells or types, where there is one.
select
    totals.study_id, totals.area_id, totals.estimate_date, totals.measure,
    2, 'closed', totals.rule, totals.value,
    case
        when totals.is_leaf and by_type.value is null then 'estimate'
        when totals.is_leaf then 'step'
        when dates_with_cells.study_id is not null and totals.measure in (
                'population', 'household_population', 'group_quarters_population'
            ) then 'step'
        when totals.is_estimate_date then 'control'
        else 'estimate'
    end,
    null, {{ popest.fallback_warning('totals.rule', 'totals.value') }}
from totals
left join cell_sums as by_type
    on totals.study_id = by_type.study_id and totals.area_id = by_type.area_id
        and totals.estimate_date = by_type.estimate_date and totals.measure = by_type.measure
        and by_type.step = 'controlled by type'
left join dates_with_cells
    on totals.study_id = dates_with_cells.study_id
        and totals.estimate_date = dates_with_cells.estimate_date
union all
select
    study_id, area_id, estimate_date, measure, step_number, step, rule, value, role, whole, warning
from cell_sums
