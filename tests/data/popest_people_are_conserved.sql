{{ config(enabled=popest.has_input()) }}

-- At each census the leaves add up to the counts supplied, and no area with figures is missing.
with estimates as (
    select * from {{ ref('popest', 'population_estimates') }}
),

steps as (
    select * from {{ ref('popest', 'estimate_steps') }}
    where measure = 'population'
),

moved as (
    select distinct study_id, estimate_date from steps
    where step in ('benched', 'control')
),

-- Where a control has moved the estimates of a census day, or there are none, the counts stand in.
-- A postcensal study owes nothing to the census that it ends at, nor yet to a later correction.
counts as (
    select
        steps.study_id, steps.area_id, steps.estimate_date as census_date,
        case
            when moved.study_id is not null or studies.controls != 'benched' then steps.value
            when studies.is_postcensal and estimates.rests_on_population is not null
                then estimates.population + steps.value - estimates.rests_on_population
            else coalesce(estimates.population, steps.value)
        end as value
    from steps
    inner join {{ ref('int_popest__checked_studies') }} as studies
        on steps.study_id = studies.study_id
    left join moved on steps.study_id = moved.study_id and steps.estimate_date = moved.estimate_date
    left join estimates
        on steps.study_id = estimates.study_id and steps.area_id = estimates.area_id
            and steps.estimate_date = estimates.estimate_date
    where steps.step = 'census'
        and not (studies.is_postcensal and steps.estimate_date = studies.end_date)
        and steps.study_id in (
            select study_id from estimates
            where population is not null
        )
),

areas as (
    select distinct study_id, area_id, is_leaf from estimates
)

select * from ({{ popest.unconserved('counts', 'areas') }}) as unconserved
