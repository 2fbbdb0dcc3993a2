{{ config(enabled=popest.reads('cells')) }}

with margins as (
    {{ popest.from_methods('top_margin') }}
    {% if popest.is_given('leaf_cells') %}
    union all
    select study_id, area_id, estimate_date, cell_id, rounded
    from {{ ref('int_popest__top_margin') }} as margin
    where not exists (
            select 1 from {{ ref('int_popest__unraked_leaves') }} as sparse
            where sparse.study_id = margin.study_id and sparse.estimate_date = margin.estimate_date
                and sparse.residence_group = margin.residence_group
        )
    {% endif %}
),

leaves as (
    select study_id, estimate_date, sex, age, race, origin, residence, sum(population) as population
    from {{ ref('popest', 'population_by_characteristic') }}
    where is_leaf
    group by study_id, estimate_date, sex, age, race, origin, residence
),

wanted as (
    select margins.estimate_date, margins.rounded, cells.*
    from margins
    inner join {{ ref('int_popest__cells') }} as cells on margins.cell_id = cells.cell_id
)

select leaves.*
from leaves
inner join wanted
    on leaves.study_id = wanted.study_id and leaves.estimate_date = wanted.estimate_date
        and (leaves.sex is not distinct from wanted.sex)
        and (leaves.age is not distinct from wanted.age)
        and (leaves.race is not distinct from wanted.race)
        and (leaves.origin is not distinct from wanted.origin)
        and (leaves.residence is not distinct from wanted.residence)
where leaves.population != wanted.rounded
