{{ config(enabled=popest.reads('cells')) }}

-- The people whom each slice of a parent gains or loses by a later change across its boundary.
with slices as (
    select
        slice_key, study_id, area_id, source, slice_date, max(slice_id) as slice_id,
        min(boundaries_date) as boundaries_date, sum(population * share) as population
    from {{ ref('int_popest__crossing_slices') }}
    where is_first
    group by slice_key, study_id, area_id, source, slice_date
),

givers as (
    select
        slice_key, effective_date, from_area_id, bool_and(is_alike) as is_alike,
        sum(population) as population, sum(group_quarters_population) as group_quarters_population
    from {{ ref('int_popest__giver_slices') }}
    group by slice_key, effective_date, from_area_id
),

by_totals as (
    select
        slices.slice_key, moves.effective_date, moves.from_area_id, moves.population,
        moves.group_quarters_population
    from slices
    inner join {{ ref('int_popest__parent_moves') }} as moves
        on slices.study_id = moves.study_id and slices.area_id = moves.area_id
            and slices.source = moves.source and slices.slice_date = moves.figure_date
    where moves.kind = 'cells' and (slices.slice_id is not null or slices.source = 'published')
    union all
    -- Cells that only give shares may be on any scale.
    select
        slices.slice_key, people.effective_date, people.from_area_id,
        slices.population * {{ popest.share_of_parent('slices.slice_key') }} as population,
        {{ popest.as_double('null') }} as group_quarters_population
    from slices
    inner join {{ ref('int_popest__crossing_people') }} as people
        on slices.study_id = people.study_id and slices.area_id = people.area_id
            and slices.boundaries_date < people.effective_date
    where slices.slice_id is null and slices.source in ('census', 'postcensal')
    {% if popest.reads('indicators') %}
    union all
    -- An indicator's total may count people who are in none of its cells.
    select
        slices.slice_key, moves.effective_date, moves.from_area_id,
        moves.value * coalesce(slices.population / nullif(moves.unmoved, 0), 1) as population,
        0 as group_quarters_population
    from slices
    inner join {{ ref('int_popest__studies') }} as studies on slices.study_id = studies.study_id
    inner join {{ ref('int_popest__indicator_moves') }} as moves
        on slices.study_id = moves.study_id and slices.area_id = moves.area_id
            and studies.indicator = moves.indicator and slices.slice_date = moves.indicator_date
    where slices.source = 'indicator'
    {% endif %}
),

-- Cells that must add up to a total move as it does. Others move by the giver's own, if any.
sized as (
    select
        slices.study_id, slices.area_id, slices.source, slices.slice_date, slices.slice_id,
        slices.slice_key, by_totals.effective_date, by_totals.from_area_id,
        coalesce(alike.population, by_totals.population) as population,
        coalesce(
            alike.group_quarters_population, by_totals.group_quarters_population,
            by_totals.population * givers.group_quarters_population / nullif(givers.population, 0),
            0
        ) as group_quarters_population
    from by_totals
    inner join slices on by_totals.slice_key = slices.slice_key
    left join givers
        on by_totals.slice_key = givers.slice_key and by_totals.from_area_id = givers.from_area_id
            and by_totals.effective_date = givers.effective_date
    left join givers as alike
        on givers.slice_key = alike.slice_key and givers.from_area_id = alike.from_area_id
            and givers.effective_date = alike.effective_date and alike.is_alike
            and slices.source in ('indicator', 'published')
)

select *, {{ popest.number_of(['slice_key', 'effective_date', 'from_area_id']) }} as move_key
from sized
where population is not null
