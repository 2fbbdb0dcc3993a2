{{ config(enabled=project_name == 'popest') }}

-- How much does the choice of method matter to each place?
select
    area_id,
    max(area_name) as area_name,
    estimate_date,
    {% for method, declared in popest.methods().items()
        if declared.default_closure and declared.controls == 'benched' %}
    max(case when method = '{{ method }}' then population end) as {{ method }},
    {% endfor %}
    max(population) - min(population) as spread
from {{ ref('popest', 'population_estimates') }}
where is_leaf
group by area_id, estimate_date
having count(distinct method) > 1
order by spread desc nulls last, area_id asc, estimate_date asc
