{{ config(enabled=popest.has_input()) }}

-- The one key that is tested in a project that installs popest too.
select study_id, area_id, estimate_date
from {{ ref('popest', 'population_estimates') }}
group by study_id, area_id, estimate_date
having count(*) > 1
