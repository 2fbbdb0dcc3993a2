{{ config(enabled=popest.is_declared('follows_housing')) }}

-- Step A.3. What has changed in each place's group quarters since the census.
with days as (
    select distinct study_id, area_id, census_date, estimate_date
    from {{ ref('int_popest__housing_bases') }}
    where study_id in (select study_id from {{ ref('int_popest__housing_studies') }})
),

-- A stock takes the place of a place's facilities, unless it ends with the estimate that the
-- series starts from.
stocks as (
    select
        days.study_id, days.area_id, days.estimate_date,
        sum(flows.change * {{ popest.share_of_days(
            first_day='flows.first_day', last_day='flows.last_day',
            after='days.census_date', until='days.estimate_date'
        ) }}) as change
    from days
    inner join {{ ref('int_popest__stock_flows') }} as flows
        on days.study_id = flows.study_id and days.area_id = flows.area_id
    inner join (
        select study_id, min(estimate_date) as first_date
        from {{ ref('int_popest__year_steps') }}
        group by study_id
    ) as starts on days.study_id = starts.study_id
    where flows.measure = 'group_quarters_population'
    group by days.study_id, days.area_id, days.estimate_date, starts.first_date
    having max(flows.last_day) > starts.first_date
),

-- A stock's flows lack what was annexed, whether or not that was a facility.
sources as (
    select
        days.study_id, days.area_id, days.estimate_date, holds.reason as hold,
        stocks.change is not null as is_stock,
        coalesce(facilities.moved, 0) as moved,
        coalesce(facilities.moved_outside, 0) as moved_outside,
        coalesce(facilities.annexed_outside, 0) as annexed_outside,
        coalesce(facilities.annexed + facilities.annexed_outside, 0) as annexed,
        coalesce(facilities.change + facilities.moved + facilities.moved_outside, 0)
            as in_facilities,
        coalesce(facilities.held_change, 0) as held_in_facilities,
        stocks.change + annexed.annexed_quarters
        - coalesce(facilities.annexed + facilities.annexed_outside, 0) as in_stock
    from days
    inner join {{ ref('int_popest__housing_b_stock') }} as annexed
        on days.study_id = annexed.study_id and days.area_id = annexed.area_id
            and days.estimate_date = annexed.estimate_date
    left join {{ ref('int_popest__facility_changes') }} as facilities
        on days.study_id = facilities.study_id and days.area_id = facilities.area_id
            and days.estimate_date = facilities.estimate_date and facilities.kind = 'group_quarters'
    left join stocks
        on days.study_id = stocks.study_id and days.area_id = stocks.area_id
            and days.estimate_date = stocks.estimate_date
    left join {{ ref('int_popest__holds') }} as holds
        on days.study_id = holds.study_id and days.area_id = holds.area_id
            and days.estimate_date = holds.estimate_date
)

select
    study_id, area_id, estimate_date, hold, is_stock, moved, moved_outside, annexed,
    annexed_outside,
    case when is_stock and hold is null then in_stock else in_facilities end as change,
    coalesce(in_stock, in_facilities + held_in_facilities) as change_unheld
from sources
