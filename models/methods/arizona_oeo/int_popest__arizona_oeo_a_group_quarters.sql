{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Section A. The adjusted base, plus the change in facilities that have a figure at both dates,
-- plus what annexations have moved.
with bases as (
    select * from {{ ref('int_popest__arizona_oeo_bases') }}
    where study_id in (select study_id from {{ ref('int_popest__arizona_oeo_studies') }})
),

facilities as (
    select
        *,
        change + moved + moved_outside as with_moves,
        annexed + annexed_outside as all_annexed
    from {{ ref('int_popest__facility_changes') }}
    where kind = 'group_quarters'
),

changes as (
    select
        bases.study_id, bases.area_id, bases.estimate_date, bases.year_number,
        bases.base_quarters as base,
        coalesce(facilities.with_moves, 0) as change,
        coalesce(facilities.all_annexed, 0) as annexed,
        coalesce(facilities.moved, 0) as moved,
        coalesce(facilities.moved_outside, 0) as moved_outside,
        coalesce(facilities.annexed_outside, 0) as annexed_outside,
        -- What a special census found beyond the figure of its day. It has counted the changes that
        -- a hold kept back until then.
        coalesce(
            specials.group_quarters_population - bases.base_quarters
            - coalesce(counted.with_moves + counted.all_annexed, 0)
            - case when holds.reason is null then coalesce(counted.held_change, 0) else 0 end,
            0
        ) as special,
        coalesce('held at the base: ' || holds.reason, 'base plus change in facilities') as rule,
        case when holds.reason is null then facilities.warning end as warning
    from bases
    left join facilities
        on bases.study_id = facilities.study_id and bases.area_id = facilities.area_id
            and bases.estimate_date = facilities.estimate_date
    left join {{ ref('int_popest__holds') }} as holds
        on bases.study_id = holds.study_id and bases.area_id = holds.area_id
            and bases.estimate_date = holds.estimate_date
    left join {{ ref('int_popest__arizona_oeo_specials') }} as specials
        on bases.study_id = specials.study_id and bases.area_id = specials.area_id
            and bases.quarters_date = specials.special_date
    left join facilities as counted
        on bases.study_id = counted.study_id and bases.area_id = counted.area_id
            and bases.quarters_date = counted.estimate_date
)

-- A fall in facilities stops at 0. To annex more than a place has stays negative, and is refused.
select
    *,
    greatest(base + special + change + greatest(annexed, 0), 0) + least(annexed, 0) as value
from changes
