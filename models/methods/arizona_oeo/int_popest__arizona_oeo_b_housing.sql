{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Section B. The housing stock, and households by the housing unit method.
with studies as (
    select * from {{ ref('int_popest__arizona_oeo_studies') }}
),

previous as (
    select * from {{ ref('int_popest__arizona_oeo_previous') }}
),

counts as (
    select * from {{ ref('int_popest__counts') }}
),

flows as (
    select * from {{ ref('int_popest__housing_flows') }}
),

annexations as (
    select * from {{ ref('int_popest__annexations') }}
),

adjustments as (
    select * from {{ ref('int_popest__adjustments') }}
),

-- B.1. A place with no housing at the census takes its county's persons per unit.
places as (
    select
        previous.*, studies.start_date, studies.end_date,
        counts.housing_units as base_housing,
        coalesce(
            counts.household_population / nullif(counts.housing_units, 0),
            sum(counts.household_population) over county
            / nullif(sum(counts.housing_units) over county, 0),
            0
        ) as persons_per_unit
    from previous
    inner join studies on previous.study_id = studies.study_id
    inner join counts
        on previous.study_id = counts.study_id and previous.area_id = counts.area_id
            and studies.start_date = counts.census_date
    window county as (partition by previous.study_id, previous.county_id)
),

built as (
    select
        places.study_id, places.area_id,
        coalesce(sum(flows.units * {{ popest.share_of_days(
            first_day='flows.first_day', last_day='flows.last_day',
            after='flows.counted_after', until='least(places.previous_date, flows.counted_until)'
        ) }}), 0) as by_last_year,
        coalesce(sum(flows.units * {{ popest.share_of_days(
            first_day='flows.first_day', last_day='flows.last_day',
            after='flows.counted_after', until='least(places.end_date, flows.counted_until)'
        ) }}), 0) as by_this_year
    from places
    left join flows on places.study_id = flows.study_id and places.area_id = flows.area_id
    group by places.study_id, places.area_id
),

annexed as (
    select
        places.study_id, places.area_id,
        sum(moves.housing_units) as units,
        sum(case
            when moves.effective_date > places.previous_date then moves.household_population
        end) as people_in_year
    from places
    inner join annexations as moves
        on places.study_id = moves.study_id and places.area_id = moves.area_id
    where moves.effective_date > places.start_date and moves.effective_date <= places.end_date
    group by places.study_id, places.area_id
),

-- Section F. Corrections to the base that last year's estimate did not yet have.
corrected as (
    select places.study_id, places.area_id, sum(adjustments.household_population) as people
    from places
    inner join adjustments
        on places.study_id = adjustments.study_id and places.area_id = adjustments.area_id
    where adjustments.first_applied_date > places.previous_date and not places.starts_at_census
    group by places.study_id, places.area_id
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
    inner join built on places.study_id = built.study_id and places.area_id = built.area_id
    left join annexed on places.study_id = annexed.study_id and places.area_id = annexed.area_id
    left join corrected
        on places.study_id = corrected.study_id and places.area_id = corrected.area_id
)

-- B.3, B.5 and B.6.
select
    study_id, area_id, county_id, end_date as estimate_date, base_housing, persons_per_unit,
    housing_before_annexation, change_before_annexation,
    housing_before_annexation + annexed_units as housing_units,
    change_before_annexation + annexed_people as change,
    correction,
    household_population + change_before_annexation + annexed_people + correction
        as household_population
from before_annexation
