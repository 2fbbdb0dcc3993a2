{{ config(enabled=popest.reads('cells'), materialized='popest_view') }}

-- What the cells of each slice add up to, on the closing boundaries and before any correction.
with entries as (
    select
        study_id, area_id, source, slice_date, population * share as population,
        group_quarters_population * share as group_quarters_population, share != 1 as is_split,
        source_file, source_line
    from {{ ref('int_popest__slices') }}
    where is_first and not is_summed
    union all
    select
        study_id, area_id, source, slice_date, population, group_quarters_population,
        true as is_split, null as source_file, null as source_line
    from {{ ref('int_popest__slice_moves') }}
    where slice_id is not null
)

select
    study_id, area_id, source, slice_date, sum(population) as population,
    sum(group_quarters_population) as group_quarters_population, bool_or(is_split) as is_split,
    {{ popest.location() }}
from entries
group by study_id, area_id, source, slice_date
