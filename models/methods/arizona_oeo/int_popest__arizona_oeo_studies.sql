{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- The studies that have passed both the shared checks and the method's own.
with errors as (
    select * from {{ ref('int_popest__arizona_oeo_checks') }}
    where severity = 'error'
)

select study_id, housing_weight
from {{ ref('int_popest__housing_studies') }}
where method = 'arizona_oeo' and study_id not in (select study_id from errors)
