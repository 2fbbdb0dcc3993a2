{{ config(enabled=popest.reads('cells'), materialized='popest_view') }}

-- What the cells of each slice add up to, on the closing boundaries and before any correction.
select
    slices.study_id, slices.area_id, slices.source, slices.slice_date,
    sum(slices.share * coalesce(
        (slices.population - slices.group_quarters_population) * scales.household_factor
        + slices.group_quarters_population * scales.quarters_factor,
        slices.population
    )) as population,
    sum(slices.share * slices.group_quarters_population * coalesce(scales.quarters_factor, 1))
        as group_quarters_population,
    bool_or(slices.share != 1 or scales.area_id is not null) as is_split,
    {{ popest.location(rows='slices') }}
from {{ ref('int_popest__slices') }} as slices
left join {{ ref('int_popest__slice_scales') }} as scales
    on {{ popest.same(['study_id', 'area_id', 'source', 'slice_date'], 'slices', 'scales') }}
where slices.is_first and not slices.is_summed
group by slices.study_id, slices.area_id, slices.source, slices.slice_date
