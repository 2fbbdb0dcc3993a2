{{ config(enabled=popest.is_declared('follows_housing')) }}

-- Section A. The adjusted base, plus the change in facilities, plus what annexations have moved.
with since_census as (
    select * from {{ ref('int_popest__housing_a_changes') }}
),

changes as (
    select
        bases.study_id, bases.area_id, bases.estimate_date, bases.year_number,
        bases.base_quarters as base, since.change, since.annexed, since.moved, since.moved_outside,
        since.annexed_outside,
        -- What a special census found beyond the figure of its day. It has counted the changes that
        -- a hold kept back until then.
        coalesce(
            specials.value - bases.base_quarters - counted.annexed
            - case when since.hold is null then counted.change_unheld else counted.change end,
            0
        ) as special,
        case
            when since.hold is not null then 'held at the base: ' || since.hold
            when since.is_stock then 'base plus change in the stock'
            else 'base plus change in facilities'
        end as rule
    from {{ ref('int_popest__housing_bases') }} as bases
    inner join since_census as since
        on bases.study_id = since.study_id and bases.area_id = since.area_id
            and bases.estimate_date = since.estimate_date
    left join {{ ref('int_popest__housing_special_shares') }} as specials
        on bases.study_id = specials.study_id and bases.area_id = specials.area_id
            and bases.quarters_date = specials.special_date
            and specials.measure = 'group_quarters_population'
    left join since_census as counted
        on bases.study_id = counted.study_id and bases.area_id = counted.area_id
            and bases.quarters_date = counted.estimate_date
)

-- A fall in facilities stops at 0. To annex more than a place has stays negative, and is refused.
select
    *,
    greatest(base + special + change + greatest(annexed, 0), 0) + least(annexed, 0) as value
from changes
