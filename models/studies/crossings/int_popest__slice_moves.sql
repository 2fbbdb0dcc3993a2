{{ config(enabled=popest.reads('cells')) }}

-- The people whom each slice of a parent gains or loses by a later change across its boundary.
with slices as (
    select * from {{ ref('int_popest__slices') }}
    where is_first and not is_summed
)

select
    slices.study_id, slices.area_id, slices.source, slices.slice_date, slices.slice_id,
    moves.effective_date, moves.from_area_id,
    sum(moves.population * slices.share) as population,
    sum(coalesce(moves.group_quarters_population, 0) * slices.share) as group_quarters_population
from slices
inner join {{ ref('int_popest__parent_moves') }} as moves
    on slices.study_id = moves.study_id and slices.area_id = moves.area_id
        and slices.supplied_area_id = moves.supplied_area_id and slices.source = moves.source
        and slices.slice_date = moves.figure_date
where moves.kind = 'cells' and moves.population is not null
group by
    slices.study_id, slices.area_id, slices.source, slices.slice_date, slices.slice_id,
    moves.effective_date, moves.from_area_id
{% if popest.reads('indicators') %}
union all
select
    slices.study_id, slices.area_id, slices.source, slices.slice_date, slices.slice_id,
    moves.effective_date, moves.from_area_id,
    sum(moves.value) as population, 0 as group_quarters_population
from slices
inner join {{ ref('int_popest__studies') }} as studies on slices.study_id = studies.study_id
inner join {{ ref('int_popest__indicator_moves') }} as moves
    on slices.study_id = moves.study_id and slices.area_id = moves.area_id
        and slices.supplied_area_id = moves.supplied_area_id and studies.indicator = moves.indicator
        and slices.slice_date = moves.indicator_date
where slices.source = 'indicator'
group by
    slices.study_id, slices.area_id, slices.source, slices.slice_date, slices.slice_id,
    moves.effective_date, moves.from_area_id
{% endif %}
