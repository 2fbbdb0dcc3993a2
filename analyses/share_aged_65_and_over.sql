{{ config(enabled=project_name == 'popest') }}

-- How old is each area growing?
select
    study_id,
    area_id,
    estimate_date,
    1e2 * sum(case when age >= 65 then population else 0 end) / nullif(sum(population), 0)
        as percent_65_and_over
from {{ ref('popest', 'population_by_characteristic') }}
group by study_id, area_id, estimate_date
having bool_or(age = 65)
order by study_id, area_id, estimate_date
