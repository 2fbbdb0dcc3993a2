{{ config(enabled=popest.is_declared('follows_housing')) }}

-- Each leaf's group quarters and housing at a special census. The leaves of a larger area share its
-- count in proportion to their figures of that day.
with counts as (
    select * from {{ ref('int_popest__housing_special_counts') }}
),

figures as (
    select
        specials.*, counts.rest, bases.base_households,
        case specials.measure
            when 'housing_units' then bases.base_housing + stock.built + stock.annexed_units
            else bases.base_quarters + quarters.change_unheld + quarters.annexed
        end as figure
    from {{ ref('int_popest__housing_specials') }} as specials
    inner join counts
        on specials.study_id = counts.study_id and specials.counted_id = counts.area_id
            and specials.special_date = counts.special_date and specials.measure = counts.measure
    inner join {{ ref('int_popest__housing_bases') }} as bases
        on specials.study_id = bases.study_id and specials.area_id = bases.area_id
            and specials.special_date = bases.estimate_date and bases.year_number is null
    inner join {{ ref('int_popest__housing_a_changes') }} as quarters
        on specials.study_id = quarters.study_id and specials.area_id = quarters.area_id
            and specials.special_date = quarters.estimate_date
    inner join {{ ref('int_popest__housing_b_stock') }} as stock
        on specials.study_id = stock.study_id and specials.area_id = stock.area_id
            and specials.special_date = stock.estimate_date
    where specials.measure in ('group_quarters_population', 'housing_units')
),

-- A leaf keeps what its own earlier count found.
weighted as (
    select
        figures.study_id, figures.area_id, figures.special_date, figures.measure,
        figures.counted_id, figures.rest, figures.base_households,
        greatest(
            figures.figure
            + coalesce({{ popest.max_by('own.rest - own.figure', 'own.special_date') }}, 0),
            0
        ) as weight
    from figures
    left join figures as own
        on figures.study_id = own.study_id and figures.area_id = own.counted_id
            and figures.measure = own.measure and figures.special_date > own.special_date
    group by
        figures.study_id, figures.area_id, figures.special_date, figures.measure,
        figures.counted_id, figures.rest, figures.base_households, figures.figure
)

-- Where none of them had any, they share it by their households, or else equally.
select
    study_id, area_id, special_date, measure,
    rest * coalesce(
        weight / nullif(sum(weight) over same_count, 0),
        base_households / nullif(sum(base_households) over same_count, 0),
        1e0 / count(*) over same_count
    ) as value
from weighted
window same_count as (partition by study_id, counted_id, special_date, measure)
