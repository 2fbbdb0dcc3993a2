{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
    where method = 'arizona_oeo'
),

moves as (
    select annexations.*, areas.is_leaf
    from {{ ref('int_popest__annexations') }} as annexations
    inner join studies on annexations.study_id = studies.study_id
    inner join {{ ref('int_popest__areas') }} as areas
        on annexations.study_id = areas.study_id and annexations.area_id = areas.area_id
    where annexations.effective_date > studies.start_date
        and annexations.effective_date <= studies.end_date
)

select distinct {{ popest.issue(
    severity='error', check='missing_value', table='annexations', area=none,
    date='effective_date', located=true,
    problem='The annexation lacks housing_units or household_population.',
    remedy='Give both. If it is none, give 0.'
) }}
from moves
where (housing_units is null or household_population is null)
    and (group_quarters_population is null or coalesce(housing_units, household_population) > 0)
union all
select {{ popest.issue(
    severity='error', check='not_a_leaf', table='annexations', date='effective_date', located=true,
    problem='The annexation names {area_id}, which is the sum of other areas.',
    remedy='Name the place or the balance of county.'
) }}
from moves
where not is_leaf
