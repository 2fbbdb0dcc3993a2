{{ config(enabled=popest.is_given('race_shares')) }}

with races as (
    select
        study_id, area_id, estimate_date, tabulation, sex, age, sum(population) as population,
        lead(age) over (partition by study_id, area_id, estimate_date, tabulation, sex order by age)
            as next_age
    from {{ ref('popest', 'population_by_race') }}
    where tabulation in ('alone', 'bridged')
    group by study_id, area_id, estimate_date, tabulation, sex, age
)

select races.study_id, races.area_id, races.estimate_date, races.tabulation, races.sex, races.age
from races
inner join {{ ref('popest', 'population_by_characteristic') }} as cells
    on races.study_id = cells.study_id and races.area_id = cells.area_id
        and races.estimate_date = cells.estimate_date
        and coalesce(races.sex = cells.sex, true)
        and coalesce(cells.age >= races.age, true) and coalesce(cells.age < races.next_age, true)
group by
    races.study_id, races.area_id, races.estimate_date, races.tabulation, races.sex, races.age,
    races.population
having sum(cells.population) != races.population
