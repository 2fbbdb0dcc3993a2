{{ config(enabled=popest.runs('components'), tags='components') }}

-- Step 2. The census, with the corrections applied by each date, plus every change since. A series
-- that starts from an estimate goes on from that, and adds the corrections that it lacks.
with errors as (
    select * from {{ ref('int_popest__components_checks') }}
    where severity = 'error'
),

flows as (
    select * from {{ ref('int_popest__components_1_flows') }}
    where study_id in (select study_id from {{ ref('int_popest__checked_studies') }})
        and study_id not in (select study_id from errors)
),

based as (
    select
        flows.*, given.population as given,
        census.unadjusted + coalesce(bases.correction, corrections.change, 0) as base
    from flows
    inner join {{ ref('int_popest__census') }} as census
        on flows.study_id = census.study_id and flows.area_id = census.area_id
            and flows.census_date = census.census_date and census.measure = 'population'
    left join {{ ref('int_popest__corrections') }} as corrections
        on flows.study_id = corrections.study_id and flows.area_id = corrections.area_id
            and flows.census_date = corrections.census_date and corrections.measure = 'population'
            and corrections.has_undated and flows.estimate_date >= corrections.from_date
            and flows.estimate_date < corrections.until_date
    left join {{ ref('int_popest__figures') }} as given
        on flows.study_id = given.study_id and flows.area_id = given.area_id
            and flows.estimate_date = given.figure_date and given.source = 'postcensal'
            and flows.year_number = 0
    left join {{ ref('int_popest__figure_bases') }} as bases
        on given.study_id = bases.study_id and given.area_id = bases.area_id
            and given.figure_date = bases.figure_date and bases.measure = 'population'
),

summed as (
    select
        *,
        base + sum(coalesce(change, 0)) over so_far as from_census,
        count(change) over so_far = count(*) over so_far as has_every_year
    from based
    window so_far as (partition by study_id, area_id order by estimate_date)
)

select
    *,
    from_census + coalesce(max(given - from_census) over (partition by study_id, area_id), 0)
        as value
from summed
