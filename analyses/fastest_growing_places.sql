{{ config(enabled=project_name == 'popest') }}

-- Which places of 1,000 or more grew fastest between two estimates at least six months apart?
select study_id, area_id, area_name, estimate_date, population, annual_growth_rate
from {{ ref('popest', 'population_estimates') }}
where is_leaf and population >= 1000 and population_change / nullif(annual_change, 0) >= 0.5
order by annual_growth_rate desc nulls last, study_id asc, area_id asc
limit 20
