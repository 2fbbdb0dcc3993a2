with estimates as (
    select * from {{ ref('popest', 'population_estimates') }}
),

children as (
    select
        study_id, parent_id, estimate_date,
        {{ popest.each(popest.measures(), 'sum({0}) as {0}') }}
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
    {{ 'or' if not loop.first }} children.{{ measure }} is not null and children.{{ measure }} is distinct from estimates.{{ measure }}
{% endfor %}
