{{ config(enabled=popest.is_declared('follows_housing'), materialized='popest_view') }}

-- The steps of sections A and B up to B.5, as estimate_steps lists them.
with quarters as (
    select * from {{ ref('int_popest__housing_a_group_quarters') }}
    where year_number > 0
),

housing as (
    select
        housing.*,
        case
            when studies.takes_stock then 'change in the stock, less annexed units'
            else 'completions or lagged permits, less demolitions'
        end as source
    from {{ ref('int_popest__housing_b_units') }} as housing
    inner join {{ ref('int_popest__housing_studies') }} as studies
        on housing.study_id = studies.study_id
    where housing.year_number > 0
),

ratios as (
    select * from {{ ref('int_popest__housing_b_persons_per_unit') }}
    where year_number > 0
)

select
    study_id, area_id, estimate_date, 11 as step_number, 'A.1 base' as step,
    'group_quarters_population' as measure, base as value, 'adjusted census' as rule,
    'step' as role, {{ popest.as_text('null') }} as warning
from quarters
union all
select
    study_id, area_id, estimate_date, 12, 'special census',
    'group_quarters_change', special, 'its count less the figure of its day', 'step', null
from quarters
where special != 0
union all
select
    study_id, area_id, estimate_date, 13, 'A.3 change in facilities',
    'group_quarters_change', change, rule, 'step', null
from quarters
union all
select
    study_id, area_id, estimate_date, 13, 'A.3 change with annexations',
    'group_quarters_change', change + annexed, 'plus annexed people', 'step', null
from quarters
where annexed != 0
union all
select
    study_id, area_id, estimate_date, 14, 'A.4 group quarters',
    'group_quarters_population', value, rule, 'estimate', null
from quarters
union all
select
    study_id, area_id, estimate_date, 21, 'B.1 base',
    'housing_units', base_housing, 'adjusted census', 'step', null
from housing
union all
select
    study_id, area_id, estimate_date, 21, 'B.1 persons per unit',
    'persons_per_unit', persons_per_unit, rule, 'step', warning
from ratios
union all
select
    study_id, area_id, estimate_date, 21, 'special census',
    'housing_change', special_units, 'its count less the figure of its day', 'step', null
from housing
where special_units != 0
union all
select
    study_id, area_id, estimate_date, 21, 'control on housing',
    'housing_change', controlled_units, 'the controls less the stock of their day', 'step', null
from housing
where controlled_units != 0
union all
select
    study_id, area_id, estimate_date, 22, 'B.2 stock',
    'housing_units', housing_before_annexation, source, 'step', null
from housing
union all
select
    study_id, area_id, estimate_date, 23, 'B.3 stock with annexations',
    'housing_units', housing_units, 'plus annexed units', 'estimate', null
from housing
union all
select
    study_id, area_id, estimate_date, 24, 'B.4 change in the year',
    'household_change', change_before_annexation, 'units times persons per unit', 'step', null
from housing
union all
select
    study_id, area_id, estimate_date, 25, 'B.5 change with annexations',
    'household_change', change, 'plus annexed people', 'step', null
from housing
union all
select
    study_id, area_id, estimate_date, 25, 'F late adjustments',
    'household_adjustment', correction, 'first applied since the previous estimate',
    'step', null
from housing
where correction != 0
union all
select
    study_id, area_id, estimate_date, 25, 'control on housing',
    'household_change', controlled_people, 'its units times persons per unit', 'step', null
from housing
where controlled_people != 0
