{{ config(enabled=popest.reads('cells')) }}
{% set keyed %}
    select
        slices.area_key, slices.slice_id, cell_ids.cell_id,
        cell_rows.population * case
            when cell_ids.is_quartered then slices.quarters_share
            else slices.household_share
        end as population
    from {{ ref('stg_popest__cell_rows') }} as cell_rows
    inner join slices on cell_rows.place_id = slices.place_id
    inner join cell_ids
        on slices.study_key = cell_ids.study_key and cell_rows.label_id = cell_ids.label_id
{% endset %}

with cell_map as (
    select * from {{ ref('int_popest__cell_map') }}
),

slices as (
    select
        slices.place_id, slices.study_id, slices.study_key, slices.area_key, slices.slice_id,
        slices.share * coalesce(corrections.household_factor, 1) as household_share,
        slices.share * coalesce(corrections.quarters_factor, 1) as quarters_share,
        slices.is_merged or slices.study_id in (
            select study_id from cell_map
            where is_merged
        ) as needs_adding
    from {{ ref('int_popest__slices') }} as slices
    left join {{ ref('int_popest__slice_corrections') }} as corrections
        on slices.study_id = corrections.study_id and slices.counted_area_id = corrections.area_id
            and slices.source = corrections.source and slices.slice_date = corrections.slice_date
),

cell_ids as (
    select distinct
        studies.study_key, labels.label_id, cell_map.cell_id,
        coalesce(labels.residence != 'household', false) as is_quartered
    from cell_map
    inner join {{ ref('stg_popest__cell_labels') }} as labels
        on (cell_map.sex is not distinct from labels.sex)
            and (cell_map.age is not distinct from labels.age)
            and (cell_map.race is not distinct from labels.race)
            and (cell_map.origin is not distinct from labels.origin)
            and (cell_map.residence is not distinct from labels.residence)
    inner join (select distinct study_id, study_key from slices) as studies
        on cell_map.study_id = studies.study_id
)

-- Most rows are a cell each, and are spared the grouping.
{{ keyed }}
where not slices.needs_adding
union all
select area_key, slice_id, cell_id, sum(population) as population
from ({{ keyed }} where slices.needs_adding) as keyed
group by area_key, slice_id, cell_id
