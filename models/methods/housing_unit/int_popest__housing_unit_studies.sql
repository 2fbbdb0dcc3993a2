{{ config(enabled=popest.runs('housing_unit'), tags='housing_unit') }}

-- The studies that have passed both the shared checks and the method's own.
with errors as (
    select * from {{ ref('int_popest__housing_unit_checks') }}
    where severity = 'error'
)

select study_id
from {{ ref('int_popest__housing_studies') }}
where method = 'housing_unit' and study_id not in (select study_id from errors)
