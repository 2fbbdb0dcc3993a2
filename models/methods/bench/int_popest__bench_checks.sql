{{ config(enabled=popest.runs('bench'), tags='bench') }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
    where method = 'bench'
),

controls as (
    select * from {{ ref('int_popest__supplied_controls') }}
    where is_applied
)

select {{ popest.issue(
    severity='warning', check='no_controls', table='control_totals',
    problem='The study benches a series but has no control for it.',
    remedy='Add the totals to control_totals.'
) }}
from studies
where study_id not in (select study_id from controls)
