{{ config(enabled=popest.runs('washington_ofm'), tags='washington_ofm') }}

-- Step 5. A special census replaces the figures of its own year, and of no other.
with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
    where method = 'washington_ofm' and special_censuses = 'own_year'
),

people as (
    select * from {{ ref('int_popest__washington_ofm_3_population') }}
    where is_estimate_date
),

specials as (
    select counts.*
    from {{ ref('int_popest__counts') }} as counts
    inner join studies on counts.study_id = studies.study_id
    where counts.kind = 'special'
),

-- An estimate and a count of one year are paired if each is the other's nearest. No special census
-- replaces a decennial one, or an incorporation, of another day.
pairs as (
    select
        specials.*, people.estimate_date, people.household_size,
        {{ popest.round_half_up('people.group_quarters') }} as closed_quarters,
        {{ popest.nearness('people.estimate_date', 'specials.census_date') }} as distance
    from specials
    inner join people
        on specials.study_id = people.study_id and specials.area_id = people.area_id
            and extract(year from specials.census_date) = extract(year from people.estimate_date)
    where people.share > 0 and people.share < 1
),

nearest as (
    select
        *,
        distance = min(distance) over (partition by study_id, area_id, census_date)
        and distance = min(distance) over (partition by study_id, area_id, estimate_date)
            as is_nearest
    from pairs
)

-- What the count leaves out follows the decade. A total alone changes the households, and is
-- divided in whole people, so that rounding keeps it.
select
    study_id,
    area_id,
    estimate_date,
    census_date,
    coalesce(
        household_population, population - closed_quarters, occupied_units * household_size
    ) as household_population,
    coalesce(group_quarters_population, case when population is not null then closed_quarters end)
        as group_quarters_population,
    housing_units,
    occupied_units
from nearest
where is_nearest
