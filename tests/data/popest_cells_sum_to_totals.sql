{{ config(enabled=popest.reads('cells')) }}

with cells as (
    select
        study_id, area_id, estimate_date,
        sum(population) as population,
        sum(case when residence = 'household' then 0 when residence is not null then population end)
            as group_quarters
    from {{ ref('popest', 'population_by_characteristic') }}
    group by study_id, area_id, estimate_date
)

select cells.*
from cells
left join {{ ref('popest', 'population_estimates') }} as estimates
    on cells.study_id = estimates.study_id and cells.area_id = estimates.area_id
        and cells.estimate_date = estimates.estimate_date
where cells.population is distinct from estimates.population
    or cells.group_quarters != estimates.group_quarters_population
