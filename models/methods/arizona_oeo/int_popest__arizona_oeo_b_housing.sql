{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Steps B.1 to B.5. The housing stock, and the year's change in households by the housing unit
-- method.
with flows as (
    select * from {{ ref('int_popest__housing_flows') }}
),

annexations as (
    select * from {{ ref('int_popest__annexations') }}
),

adjustments as (
    select * from {{ ref('int_popest__arizona_oeo_adjustments') }}
),

-- B.1. A place with no housing at the census takes its county's persons per unit.
places as (
    select
        *,
        coalesce(
            base_households / nullif(base_housing, 0),
            sum(base_households) over county / nullif(sum(base_housing) over county, 0),
            0
        ) as persons_per_unit
    from {{ ref('int_popest__arizona_oeo_places') }}
    where study_id in (select study_id from {{ ref('int_popest__arizona_oeo_studies') }})
    window county as (partition by study_id, county_id, estimate_date)
),

built as (
    select
        places.study_id, places.area_id, places.estimate_date,
        coalesce(sum(flows.units * {{ popest.share_of_days(
            first_day='flows.first_day', last_day='flows.last_day',
            after='flows.counted_after', until='least(places.previous_date, flows.counted_until)'
        ) }}), 0) as by_last_year,
        coalesce(sum(flows.units * {{ popest.share_of_days(
            first_day='flows.first_day', last_day='flows.last_day',
            after='flows.counted_after', until='least(places.estimate_date, flows.counted_until)'
        ) }}), 0) as by_this_year
    from places
    left join flows on places.study_id = flows.study_id and places.area_id = flows.area_id
    group by places.study_id, places.area_id, places.estimate_date
),

annexed as (
    select
        places.study_id, places.area_id, places.estimate_date,
        sum(moves.housing_units) as units,
        sum(case
            when moves.effective_date > places.previous_date then moves.household_population
        end) as people_in_year
    from places
    inner join annexations as moves
        on places.study_id = moves.study_id and places.area_id = moves.area_id
    where moves.effective_date > places.census_date
        and moves.effective_date <= places.estimate_date
    group by places.study_id, places.area_id, places.estimate_date
),

-- Section F. Corrections to the base that last year's estimate did not yet have.
corrected as (
    select study_id, area_id, estimate_date, sum(household_population) as people from adjustments
    where is_late
    group by study_id, area_id, estimate_date
),

-- B.2 and B.4.
before_annexation as (
    select
        places.*,
        places.base_housing + built.by_this_year as housing_before_annexation,
        (built.by_this_year - built.by_last_year) * places.persons_per_unit
            as change_before_annexation,
        coalesce(annexed.units, 0) as annexed_units,
        coalesce(annexed.people_in_year, 0) as annexed_people,
        coalesce(corrected.people, 0) as correction
    from places
    inner join built
        on places.study_id = built.study_id and places.area_id = built.area_id
            and places.estimate_date = built.estimate_date
    left join annexed
        on places.study_id = annexed.study_id and places.area_id = annexed.area_id
            and places.estimate_date = annexed.estimate_date
    left join corrected
        on places.study_id = corrected.study_id and places.area_id = corrected.area_id
            and places.estimate_date = corrected.estimate_date
)

-- B.3 and B.5.
select
    study_id, area_id, county_id, previous_date, estimate_date, base_housing, persons_per_unit,
    housing_before_annexation, change_before_annexation,
    housing_before_annexation + annexed_units as housing_units,
    change_before_annexation + annexed_people as change,
    correction
from before_annexation
