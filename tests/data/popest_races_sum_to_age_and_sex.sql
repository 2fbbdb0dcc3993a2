{% set place = ['study_id', 'area_id', 'estimate_date'] %}

with races as (
    select
        {{ popest.listed(place) }}tabulation, sex, age, sum(population) as population,
        lead(age) over (partition by {{ popest.listed(place) }}tabulation, sex order by age) as next_age
    from {{ ref('popest', 'population_by_race') }}
    where tabulation in ('alone', 'bridged')
    group by {{ popest.listed(place) }}tabulation, sex, age
)

select {{ popest.listed(place, 'races') }}races.tabulation, races.sex, races.age
from races
inner join {{ ref('popest', 'population_by_characteristic') }} as cells
    on {{ popest.same(place, 'races', 'cells') }}
        and coalesce(races.sex = cells.sex, true)
        and coalesce(cells.age >= races.age, true) and coalesce(cells.age < races.next_age, true)
group by {{ popest.listed(place, 'races') }}races.tabulation, races.sex, races.age, races.population
having sum(cells.population) != races.population
