{{ config(enabled=popest.reads('cells')) }}

-- The cells of a parent's slice, with the people who have since crossed its boundary.
with restated as (
    select
        moves.study_id, moves.area_id, moves.source, moves.slice_date, moves.slice_id,
        moves.slice_key, cells.label_id, cells.measure, bool_or(cells.is_parent) as is_listed,
        max(cells.population) + sum(cells.share * case cells.measure
            when 'population' then moves.population
            when 'group_quarters_population' then moves.group_quarters_population
            else moves.population - moves.group_quarters_population
        end) as population
    from {{ ref('int_popest__crossing_cells') }} as cells
    inner join {{ ref('int_popest__slice_moves') }} as moves on cells.move_key = moves.move_key
    group by
        moves.study_id, moves.area_id, moves.source, moves.slice_date, moves.slice_id,
        moves.slice_key, cells.label_id, cells.measure
),

-- A cell cannot lose more than it has. The others lose the rest.
floored as (
    select
        study_id, area_id, source, slice_date, slice_id, label_id, is_listed,
        coalesce(
            greatest(population, 0) * greatest(sum(population) over same_measure, 0)
            / nullif(sum(greatest(population, 0)) over same_measure, 0),
            0
        ) as population
    from restated
    window same_measure as (partition by slice_key, measure)
)

select study_id, area_id, source, slice_date, slice_id, label_id, population from floored
where is_listed or population > 0
