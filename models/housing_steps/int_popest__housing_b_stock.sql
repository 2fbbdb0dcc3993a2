{{ config(enabled=popest.is_declared('follows_housing')) }}

-- Steps B.2 and B.3. The units built since the census, and the units and people annexed.
with days as (
    select distinct study_id, area_id, census_date, estimate_date
    from {{ ref('int_popest__housing_bases') }}
    where study_id in (select study_id from {{ ref('int_popest__housing_studies') }})
),

built as (
    select
        days.study_id, days.area_id, days.estimate_date,
        sum(flows.units * {{ popest.share_of_days(
            first_day='flows.first_day', last_day='flows.last_day',
            after='flows.counted_after', until='least(days.estimate_date, flows.counted_until)'
        ) }}) as units
    from days
    inner join {{ ref('int_popest__housing_flows') }} as flows
        on days.study_id = flows.study_id and days.area_id = flows.area_id
    group by days.study_id, days.area_id, days.estimate_date
),

annexed as (
    select
        days.study_id, days.area_id, days.estimate_date,
        sum(moves.housing_units) as units,
        sum(moves.household_population) as people,
        sum(moves.group_quarters_population) as quarters,
        sum(moves.housing_units * moves.outside_share) as units_outside,
        sum(moves.household_population * moves.outside_share) as people_outside
    from days
    inner join {{ ref('int_popest__annexations') }} as moves
        on days.study_id = moves.study_id and days.area_id = moves.area_id
    where {{ popest.moved_between('moves', 'days.census_date', 'days.estimate_date') }}
    group by days.study_id, days.area_id, days.estimate_date
)

select
    days.study_id,
    days.area_id,
    days.estimate_date,
    coalesce(built.units, 0) as built,
    coalesce(annexed.units, 0) as annexed_units,
    coalesce(annexed.people, 0) as annexed_people,
    coalesce(annexed.quarters, 0) as annexed_quarters,
    coalesce(annexed.units_outside, 0) as units_outside,
    coalesce(annexed.people_outside, 0) as people_outside
from days
left join built
    on days.study_id = built.study_id and days.area_id = built.area_id
        and days.estimate_date = built.estimate_date
left join annexed
    on days.study_id = annexed.study_id and days.area_id = annexed.area_id
        and days.estimate_date = annexed.estimate_date
