{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Step A.3. What has changed in each place's group quarters since the census.
with days as (
    select distinct study_id, area_id, estimate_date
    from {{ ref('int_popest__arizona_oeo_bases') }}
    where study_id in (select study_id from {{ ref('int_popest__arizona_oeo_studies') }})
),

-- A stock takes the place of a place's facilities. It has the annexed people in it already.
sources as (
    select
        days.study_id, days.area_id, days.estimate_date, holds.reason as hold,
        stock.change is not null as is_stock,
        coalesce(facilities.moved, 0) as moved,
        coalesce(facilities.moved_outside, 0) as moved_outside,
        coalesce(facilities.annexed_outside, 0) as annexed_outside,
        coalesce(facilities.annexed + facilities.annexed_outside, 0) as annexed,
        coalesce(facilities.change + facilities.moved + facilities.moved_outside, 0)
            as in_facilities,
        coalesce(facilities.held_change, 0) as held_in_facilities,
        stock.change - coalesce(facilities.annexed + facilities.annexed_outside, 0) as in_stock,
        facilities.warning
    from days
    left join {{ ref('int_popest__facility_changes') }} as facilities
        on days.study_id = facilities.study_id and days.area_id = facilities.area_id
            and days.estimate_date = facilities.estimate_date and facilities.kind = 'group_quarters'
    left join {{ ref('int_popest__arizona_oeo_a_stock') }} as stock
        on days.study_id = stock.study_id and days.area_id = stock.area_id
            and days.estimate_date = stock.estimate_date
    left join {{ ref('int_popest__holds') }} as holds
        on days.study_id = holds.study_id and days.area_id = holds.area_id
            and days.estimate_date = holds.estimate_date
)

select
    study_id, area_id, estimate_date, hold, is_stock, moved, moved_outside, annexed,
    annexed_outside, warning,
    case when is_stock and hold is null then in_stock else in_facilities end as change,
    coalesce(in_stock, in_facilities + held_in_facilities) as change_unheld
from sources
