{{ config(enabled=popest.has_input()) }}

with linked as (
    select * from {{ ref('popest', 'linked_estimates') }}
),

children as (
    select
        {% for measure in popest.measures() %}
        sum({{ measure }}) as {{ measure }},
        {% endfor %}
        parent_id, estimate_date
    from linked
    group by parent_id, estimate_date
)

select linked.*
from linked
inner join children
    on linked.area_id = children.parent_id and linked.estimate_date = children.estimate_date
where false
    {% for measure in popest.measures() %}
    or linked.{{ measure }} != children.{{ measure }}
    {% endfor %}
