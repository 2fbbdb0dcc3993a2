{{ config(enabled=popest.reads('annexations')) }}

select {{ popest.issue(
    severity='error', check='conflicting_values', table='annexations', area='to_area_id',
    date='effective_date', value='{to_area_id}', located=true,
    problem='{to_area_id} annexes from itself.',
    remedy='Correct one of the two ids.'
) }}
from {{ ref('stg_popest__annexations') }}
where from_area_id = to_area_id
