{{ config(enabled=popest.has_input()) }}

with estimates as (
    select * from {{ ref('popest', 'population_estimates') }}
),

children as (
    select
        study_id, parent_id, estimate_date,
        sum(population) as population, sum(household_population) as household_population,
        sum(group_quarters_population) as group_quarters_population,
        sum(military_population) as military_population, sum(housing_units) as housing_units,
        sum(occupied_units) as occupied_units
    from estimates
    where parent_id is not null
    group by study_id, parent_id, estimate_date
)

select children.*
from children
left join estimates
    on children.study_id = estimates.study_id and children.parent_id = estimates.area_id
        and children.estimate_date = estimates.estimate_date
where
{% for measure in popest.measures() %}
    {{ 'or' if not loop.first }} children.{{ measure }} is not null
    and children.{{ measure }} is distinct from estimates.{{ measure }}
{% endfor %}
