{{ config(enabled=popest.reads('cells')) }}

-- For each crossing that a parent's slice lacks, the giving area's slice of the nearest date.
with slices as (
    select * from {{ ref('int_popest__crossing_slices') }}
),

lacking as (
    select distinct
        slices.study_id, slices.slice_key, slices.slice_id, slices.source, slices.slice_date,
        crossings.effective_date, crossings.from_area_id, crossings.share
    from slices
    inner join {{ ref('int_popest__parent_crossings') }} as crossings
        on slices.study_id = crossings.study_id and slices.area_id = crossings.area_id
            and slices.boundaries_date < crossings.effective_date
),

givers as (
    select distinct
        study_id, supplied_area_id, source, slice_date, boundaries_date, place_id, sheet_key,
        slice_id is not null or area_id is null as has_known_cells,
        case when is_first then population else 0 end as population,
        case when is_first then group_quarters_population else 0 end as group_quarters_population
    from slices
),

ranked as (
    select
        lacking.slice_key, lacking.effective_date, lacking.from_area_id, givers.place_id,
        givers.sheet_key, parts.share,
        givers.population * parts.share * lacking.share as population,
        givers.group_quarters_population * parts.share * lacking.share as group_quarters_population,
        givers.source = lacking.source and givers.slice_date = lacking.slice_date as is_alike,
        dense_rank() over (
            partition by lacking.slice_key, lacking.effective_date, lacking.from_area_id
            order by
                {{ popest.nearness('lacking.slice_date', 'givers.slice_date') }},
                givers.source = lacking.source desc nulls last, givers.source asc
        ) as place
    from lacking
    inner join {{ ref('int_popest__crossing_parts') }} as parts
        on lacking.study_id = parts.study_id and lacking.effective_date = parts.effective_date
            and lacking.from_area_id = parts.from_area_id
    inner join givers on {{ popest.is_part('givers') }}
    where (givers.source = 'indicator') = (lacking.source = 'indicator')
        and (givers.source != 'published' or lacking.source = 'published')
        -- A slice that is estimated from can gain only in cells that its study has.
        and (givers.has_known_cells or lacking.slice_id is null)
)

select
    slice_key, effective_date, from_area_id, place_id, sheet_key, share, population,
    group_quarters_population, is_alike
from ranked
where place = 1
