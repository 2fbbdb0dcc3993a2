{{ config(enabled=popest.reads('cells'), materialized='popest_view') }}

-- For each move of a parent's slice, the cells of the giving area on the nearest date that has any.
with slices as (
    select distinct
        study_id, study_key, supplied_area_id, source, slice_date, boundaries_date, place_id
    from {{ ref('int_popest__slices') }}
),

givers as (
    select
        moves.slice_id, moves.effective_date, moves.from_area_id, slices.study_key,
        slices.place_id, parts.share,
        dense_rank() over (
            partition by moves.slice_id, moves.effective_date, moves.from_area_id
            order by
                {{ popest.nearness('moves.slice_date', 'slices.slice_date') }},
                slices.source = moves.source desc nulls last, slices.source asc
        ) as place
    from {{ ref('int_popest__slice_moves') }} as moves
    inner join {{ ref('int_popest__crossing_parts') }} as parts
        on moves.study_id = parts.study_id and moves.effective_date = parts.effective_date
            and moves.from_area_id = parts.from_area_id
    inner join slices
        on parts.study_id = slices.study_id and parts.supplied_area_id = slices.supplied_area_id
            and parts.from_date <= slices.boundaries_date
            and parts.until_date > slices.boundaries_date
    where (slices.source = 'indicator') = (moves.source = 'indicator')
)

select
    givers.slice_id, givers.effective_date, givers.from_area_id, cell_ids.cell_id,
    sum(cell_rows.population * givers.share) as population
from {{ ref('stg_popest__cell_rows') }} as cell_rows
inner join givers on cell_rows.place_id = givers.place_id
inner join {{ ref('int_popest__cell_ids') }} as cell_ids
    on givers.study_key = cell_ids.study_key and cell_rows.label_id = cell_ids.label_id
where givers.place = 1
group by givers.slice_id, givers.effective_date, givers.from_area_id, cell_ids.cell_id
