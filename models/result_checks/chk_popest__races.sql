{{ config(enabled=popest.is_given('unscaled_cells') and popest.is_given('race_shares')) }}

select distinct {{ popest.issue(
    severity='error', check='uncarried_control', table='race_estimates', date='estimate_date',
    problem='{area_id} has people on {estimate_date}, but none of any race.',
    remedy='Correct its figures by race.'
) }}
from {{ ref('int_popest__races_alone') }}
where rounded is null
union all
select distinct {{ popest.issue(
    severity='finding', check='fallback', table='race_estimates', date='estimate_date',
    cause='borrowed_races',
    problem='The Bureau has nobody in an age and sex of {area_id} on {estimate_date}, so it '
        'takes the races of the whole area.',
    remedy='Use wider age groups if that will not do.'
) }}
from {{ ref('int_popest__races_alone') }}
where is_borrowed and total > 0
