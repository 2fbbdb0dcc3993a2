{{ config(enabled=popest.reads('cells')) }}

-- The cell of each study that a label of the inputs falls in.
select distinct
    studies.study_key, labels.label_id, cell_map.cell_id,
    coalesce(labels.residence != 'household', false) as is_quartered
from {{ ref('int_popest__cell_map') }} as cell_map
inner join {{ ref('stg_popest__cell_labels') }} as labels
    on (cell_map.sex is not distinct from labels.sex)
        and (cell_map.age is not distinct from labels.age)
        and (cell_map.race is not distinct from labels.race)
        and (cell_map.origin is not distinct from labels.origin)
        and (cell_map.residence is not distinct from labels.residence)
inner join (select distinct study_id, study_key from {{ ref('int_popest__slices') }}) as studies
    on cell_map.study_id = studies.study_id
