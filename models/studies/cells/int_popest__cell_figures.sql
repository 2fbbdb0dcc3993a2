{{ config(enabled=popest.reads('cells')) }}
{% set keyed %}
    select
        slices.area_key, slices.slice_id, cell_ids.cell_id,
        cell_rows.population * case
            when cell_ids.is_quartered then slices.share * slices.quarters_factor
            else slices.share * slices.household_factor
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
        slices.share,
        coalesce(corrections.household_factor, 1) * coalesce(scales.household_factor, 1)
            as household_factor,
        coalesce(corrections.quarters_factor, 1) * coalesce(scales.quarters_factor, 1)
            as quarters_factor,
        slices.is_merged or slices.study_id in (
            select study_id from cell_map
            where is_merged
        ) as needs_adding
    from {{ ref('int_popest__slices') }} as slices
    left join {{ ref('int_popest__slice_corrections') }} as corrections
        on slices.study_id = corrections.study_id and slices.counted_area_id = corrections.area_id
            and slices.source = corrections.source and slices.slice_date = corrections.slice_date
    left join {{ ref('int_popest__slice_scales') }} as scales
        on slices.study_id = scales.study_id and slices.counted_area_id = scales.area_id
            and slices.source = scales.source and slices.slice_date = scales.slice_date
),

cell_ids as (
    select * from {{ ref('int_popest__cell_ids') }}
)

-- Most rows are a cell each, and are spared the grouping.
{{ keyed }}
where not slices.needs_adding
union all
select area_key, slice_id, cell_id, sum(population) as population
from ({{ keyed }} where slices.needs_adding) as keyed
group by area_key, slice_id, cell_id
