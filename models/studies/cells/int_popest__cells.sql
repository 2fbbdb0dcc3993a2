{{ config(enabled=popest.reads('cells')) }}
{% set names = popest.characteristics() %}

select
    study_id,
    cell_id,
    {% for name in names %}
    cell_{{ name }} as {{ name }},
    {% endfor %}
    concat_ws(
        ' ', cell_sex, {{ popest.as_text('cell_age') }}, cell_race, cell_origin, cell_residence
    ) as cell,
    coalesce(cell_residence, 'all') as residence_group,
    cast(dense_rank() over (order by cell_residence) as int) as residence_key,
    case
        when cell_residence is null then 'population'
        when cell_residence = 'household' then 'household_population'
        else 'group_quarters_population'
    end as measure,
    bool_and(is_type_total) and cell_residence is not null as is_type_total
from {{ ref('int_popest__cell_map') }}
group by study_id, cell_id, cell_sex, cell_age, cell_race, cell_origin, cell_residence
