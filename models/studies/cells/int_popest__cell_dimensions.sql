{{ config(enabled=popest.reads('cells')) }}

with labels as (
    select
        labels.*, studies.cells,
        studies.cells_go_beyond_age_and_sex and studies.cells != 'cohorts' as uses_all
    from {{ ref('int_popest__cell_labels') }} as labels
    inner join {{ ref('int_popest__studies') }} as studies on labels.study_id = studies.study_id
),

-- Carried cells are scaled to the population alone, so they could miss its group quarters.
residences as (
    select
        study_id, uses_all,
        (uses_all and min(cells) != 'carried' or min(cells) = 'cohorts')
        and count(residence) = count(*) as uses_residence
    from labels
    group by study_id, uses_all
)

-- A characteristic is used if every input gives it. Some methods work by age and sex alone.
select
    labels.study_id,
    {% for name in ['sex', 'age', 'race', 'origin'] %}
    {{ "residences.uses_all and" if name in ('race', 'origin') }}
    bool_or(labels.{{ name }} is not null)
    and bool_and(
        labels.{{ name }} is not null or labels.may_be_type_total and residences.uses_residence
    ) as uses_{{ name }},
    {% endfor %}
    residences.uses_residence
from labels
inner join residences on labels.study_id = residences.study_id
group by labels.study_id, residences.uses_all, residences.uses_residence
