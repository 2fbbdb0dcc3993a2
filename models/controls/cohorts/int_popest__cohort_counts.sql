{{ config(enabled=popest.reads('cohorts')) }}

-- Every cell of every area at the two censuses. An area that one does not give is the sum of those
-- in it.
with slices as (
    select * from {{ ref('int_popest__cohort_slices') }}
    where study_id in (select study_id from {{ ref('int_popest__totals') }})
),

sources as (
    select study_id, area_id, is_opening, slice_id from slices
    union all
    select slices.study_id, lineage.ancestor_id as area_id, slices.is_opening, slices.slice_id
    from slices
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on slices.study_id = lineage.study_id and slices.area_id = lineage.area_id
    left join slices as own
        on slices.study_id = own.study_id and lineage.ancestor_id = own.area_id
            and slices.is_opening = own.is_opening
    where slices.is_lowest and own.area_id is null
)

select
    sources.study_id, sources.area_id, cells.cell_id,
    sum(case when sources.is_opening then coalesce(figures.population, 0) else 0 end) as opening,
    sum(case when sources.is_opening then 0 else coalesce(figures.population, 0) end) as earlier
from sources
inner join {{ ref('int_popest__cells') }} as cells on sources.study_id = cells.study_id
left join {{ ref('int_popest__cell_figures') }} as figures
    on sources.slice_id = figures.slice_id and cells.cell_id = figures.cell_id
group by sources.study_id, sources.area_id, cells.cell_id
