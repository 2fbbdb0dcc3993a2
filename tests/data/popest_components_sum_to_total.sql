{{ config(enabled=popest.has_input()) }}

select *
from {{ ref('popest', 'population_estimates') }}
where household_population + group_quarters_population != population
    or greatest(group_quarters_population, 0) > population
