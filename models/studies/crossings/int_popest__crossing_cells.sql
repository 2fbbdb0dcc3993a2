{{ config(enabled=popest.reads('cells')) }}

-- The share of each move that falls in each cell. Those who move are like the giver's people in the
-- characteristics that both sides give, and like the parent's own in the rest.
with sides as (
    select * from {{ ref('int_popest__crossing_sides') }}
),

sheet_ages as (
    select distinct slices.sheet_key, labels.age
    from {{ ref('stg_popest__cell_rows') }} as cell_rows
    inner join {{ ref('int_popest__crossing_slices') }} as slices
        on cell_rows.place_id = slices.place_id
    inner join {{ ref('stg_popest__cell_labels') }} as labels
        on cell_rows.label_id = labels.label_id
    where slices.sheet_key in (select sheet_key from sides)
),

side_ages as (
    select sheets.move_key, sheets.is_parent, sheet_ages.age
    from (select distinct move_key, is_parent, sheet_key from sides) as sheets
    inner join sheet_ages on sheets.sheet_key = sheet_ages.sheet_key
),

ages as (
    {{ popest.common_ages('side_ages', by=['move_key'], input=['is_parent']) }}
),

grouped as (
    select
        sides.*,
        case when bool_and(sides.sex is not null) over same_type then sides.sex end as common_sex,
        case when bool_and(sides.age is not null) over same_type then ages.common_age end
            as common_age,
        case when bool_and(sides.race is not null) over same_type then sides.race end
            as common_race,
        case when bool_and(sides.origin is not null) over same_type then sides.origin end
            as common_origin,
        case when sides.is_parent then sides.population else 0 end as own,
        case when sides.is_parent then 0 else sides.population end as given
    from sides
    left join ages on sides.move_key = ages.move_key and sides.age = ages.age
    window same_type as (partition by sides.move_key, sides.measure, sides.residence_group)
),

summed as (
    select
        *,
        sum(own) over same_group as own_in_group,
        sum(given) over same_group as given_in_group,
        sum(cast(is_parent as int)) over same_group as own_cells,
        sum(own) over same_measure as own_in_all,
        sum(given) over same_measure as given_in_all
    from grouped
    window
        same_measure as (partition by move_key, measure),
        same_group as (
            partition by
                move_key, measure, residence_group, common_sex, common_age, common_race,
                common_origin
        )
)

-- Where the parent lists no such cell, it gains the giver's.
select
    move_key, label_id, measure, is_parent, own as population,
    coalesce(case
        when given_in_all = 0 then own / nullif(own_in_all, 0)
        when not is_parent then given / given_in_all
        when own_in_group = 0 then given_in_group / given_in_all / own_cells
        else given_in_group / given_in_all * own / own_in_group
    end, 0) as share
from summed
where is_parent or own_cells = 0 and given > 0
