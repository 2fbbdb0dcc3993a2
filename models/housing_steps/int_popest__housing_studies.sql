{{ config(enabled=popest.is_declared('follows_housing')) }}

-- The studies that have passed the checks of the inputs and those of these steps.
with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
    where follows_housing
),

errors as (
    select * from {{ ref('int_popest__housing_checks') }}
    where severity = 'error'
)

select study_id, method, housing_weight, max_persons_per_unit, takes_stock
from studies
where study_id not in (select study_id from errors)
