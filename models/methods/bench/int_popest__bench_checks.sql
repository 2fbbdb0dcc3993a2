{{ config(enabled=popest.runs('bench'), tags='bench') }}

select {{ popest.issue(
    severity='finding', check='missing_rows', table='control_totals', cause='no_controls',
    problem='The study benches a series but has no control for it.',
    remedy='Add the totals to control_totals.'
) }}
from {{ ref('int_popest__studies') }}
where method = 'bench' and not is_implied and study_id not in (
        select study_id from {{ ref('int_popest__supplied_controls') }}
        where is_applied
    )
