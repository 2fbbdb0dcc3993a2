{{ config(enabled=project_name == 'popest') }}

-- Which totals follow a straight line instead of their postcensal series, and why?
select study_id, area_id, measure, rule, count(distinct estimate_date) as dates
from {{ ref('popest', 'estimate_steps') }}
where rule like 'straight_line:%' and value > 0
group by study_id, area_id, measure, rule
order by study_id, area_id, measure
