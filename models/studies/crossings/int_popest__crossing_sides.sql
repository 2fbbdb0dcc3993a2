{{ config(enabled=popest.reads('cells')) }}

-- For each move of a slice, the parent's cells beside the giver's. Households and group quarters
-- move apart if the parent gives them apart, and each type apart if both do.
with moves as (
    select * from {{ ref('int_popest__slice_moves') }}
),

places as (
    select moves.move_key, true as is_parent, slices.sheet_key, slices.place_id, slices.share
    from moves
    inner join {{ ref('int_popest__crossing_slices') }} as slices
        on moves.slice_key = slices.slice_key
    union all
    select moves.move_key, false as is_parent, givers.sheet_key, givers.place_id, givers.share
    from moves
    inner join {{ ref('int_popest__giver_slices') }} as givers
        on moves.slice_key = givers.slice_key and moves.effective_date = givers.effective_date
            and moves.from_area_id = givers.from_area_id
),

cells as (
    select
        places.move_key, places.is_parent, places.sheet_key, cell_rows.label_id,
        sum(cell_rows.population * places.share) as population
    from {{ ref('stg_popest__cell_rows') }} as cell_rows
    inner join places on cell_rows.place_id = places.place_id
    group by places.move_key, places.is_parent, places.sheet_key, cell_rows.label_id
),

labelled as (
    select
        cells.*, labels.sex, labels.age, labels.race, labels.origin, labels.residence,
        bool_and(labels.residence is not null or not cells.is_parent) over same_move as is_divided,
        bool_and(labels.residence is not null) over same_move as has_types
    from cells
    inner join {{ ref('stg_popest__cell_labels') }} as labels on cells.label_id = labels.label_id
    window same_move as (partition by cells.move_key)
)

-- A giver that does not tell the two apart stands for both.
select
    labelled.move_key, labelled.is_parent, labelled.sheet_key, labelled.label_id, labelled.sex,
    labelled.age, labelled.race, labelled.origin, labelled.population, measures.measure,
    case when labelled.has_types then labelled.residence else 'all' end as residence_group
from labelled
cross join {{ popest.each_measure(popest.measures()[:3]) }} as measures
where case
        when not labelled.is_divided then measures.measure = 'population'
        when labelled.residence is null then measures.measure != 'population'
        when labelled.residence = 'household' then measures.measure = 'household_population'
        else measures.measure = 'group_quarters_population'
    end
