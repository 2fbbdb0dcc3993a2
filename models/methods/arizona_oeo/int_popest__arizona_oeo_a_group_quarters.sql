{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Section A. The adjusted base, plus the change in facilities that have a figure at both dates,
-- plus what annexations have moved.
with places as (
    select * from {{ ref('int_popest__arizona_oeo_places') }}
    where study_id in (select study_id from {{ ref('int_popest__arizona_oeo_studies') }})
),

facilities as (
    select * from {{ ref('int_popest__facility_changes') }}
    where kind = 'group_quarters'
),

holds as (
    select study_id, area_id, {{ popest.sorted_list('reason') }} as reason
    from {{ ref('int_popest__area_overrides') }}
    where setting = 'hold_group_quarters'
    group by study_id, area_id
),

changes as (
    select
        places.study_id, places.area_id, places.county_id, places.estimate_date,
        places.base_quarters as base,
        case when holds.reason is null then coalesce(facilities.change, 0) else 0 end as change,
        coalesce(facilities.annexed, 0) - case
            when holds.reason is null then coalesce(facilities.annexed_in_facilities, 0)
            else 0
        end as annexed,
        coalesce('held at the base: ' || holds.reason, 'base plus change in facilities') as rule,
        case when holds.reason is null then facilities.warning end as warning
    from places
    left join facilities
        on places.study_id = facilities.study_id and places.area_id = facilities.area_id
            and places.estimate_date = facilities.estimate_date
    left join holds on places.study_id = holds.study_id and places.area_id = holds.area_id
)

-- A fall in facilities stops at 0. To annex more than a place has stays negative, and is refused.
select *, greatest(base + change + greatest(annexed, 0), 0) + least(annexed, 0) as value
from changes
