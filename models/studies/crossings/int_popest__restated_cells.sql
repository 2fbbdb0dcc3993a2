{{ config(enabled=popest.reads('cells')) }}

-- The cells of a parent's slice, with the people who have since crossed its boundary.
with moves as (
    select * from {{ ref('int_popest__slice_moves') }}
),

cells as (
    select * from {{ ref('int_popest__cells') }}
),

-- Spark stores this.
own as (
    select
        slices.slice_id, cells.cell_id, cells.measure, cells.residence_group, cells.is_type_total,
        sum(cell_rows.population * slices.share) as population
    from {{ ref('stg_popest__cell_rows') }} as cell_rows
    inner join {{ ref('int_popest__slices') }} as slices on cell_rows.place_id = slices.place_id
    inner join {{ ref('int_popest__cell_ids') }} as cell_ids
        on slices.study_key = cell_ids.study_key and cell_rows.label_id = cell_ids.label_id
    inner join cells on cell_ids.cell_id = cells.cell_id
    where slices.slice_id in (select slice_id from moves)
    group by
        slices.slice_id, cells.cell_id, cells.measure, cells.residence_group, cells.is_type_total
),

-- Those who move are like the giving area's people, or like the parent's if it has no such cells.
likenesses as (
    select
        givers.slice_id, givers.effective_date, givers.from_area_id, givers.cell_id, cells.measure,
        givers.population, 1 as choice
    from {{ ref('int_popest__crossing_cells') }} as givers
    inner join cells on givers.cell_id = cells.cell_id
    union all
    select
        moves.slice_id, moves.effective_date, moves.from_area_id, own.cell_id, own.measure,
        own.population, 2 as choice
    from moves
    inner join own on moves.slice_id = own.slice_id
),

shares as (
    select
        *,
        population / sum(population) over (
            partition by slice_id, effective_date, from_area_id, measure, choice
        ) as share,
        min(choice) over (partition by slice_id, effective_date, from_area_id, measure) as best
    from likenesses
    where population > 0
),

entries as (
    select
        slice_id, cell_id, measure, residence_group, is_type_total, true as is_own, population,
        0 as moved
    from own
    union all
    select
        shares.slice_id, cells.cell_id, cells.measure, cells.residence_group, cells.is_type_total,
        false as is_own, 0 as population,
        shares.share * case cells.measure
            when 'population' then moves.population
            when 'group_quarters_population' then moves.group_quarters_population
            else moves.population - moves.group_quarters_population
        end as moved
    from shares
    inner join cells on shares.cell_id = cells.cell_id
    inner join moves
        on shares.slice_id = moves.slice_id and shares.effective_date = moves.effective_date
            and shares.from_area_id = moves.from_area_id
    where shares.choice = shares.best
),

-- A type of group quarters that either side gives as one total moves over the parent's own cells.
restated as (
    select
        slice_id, cell_id, measure, is_own,
        population + case
            when bool_or(is_type_total) over same_type and sum(population) over same_type > 0
                then sum(moved) over same_type * population / sum(population) over same_type
            else moved
        end as population
    from entries
    window same_type as (partition by slice_id, residence_group)
),

summed as (
    select slice_id, cell_id, measure, sum(population) as population from restated
    group by slice_id, cell_id, measure
    having bool_or(is_own) or sum(population) != 0
)

-- A cell cannot lose more than it has. The others lose the rest.
select
    slice_id,
    cell_id,
    measure = 'group_quarters_population' as is_quartered,
    coalesce(
        greatest(population, 0) * greatest(sum(population) over same_measure, 0)
        / nullif(sum(greatest(population, 0)) over same_measure, 0),
        0
    ) as population
from summed
window same_measure as (partition by slice_id, measure)
