{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Steps C.4 to D.2. The county's household control is a weighted average of the two methods.
with studies as (
    select * from {{ ref('int_popest__arizona_oeo_studies') }}
),

quarters as (
    select * from {{ ref('int_popest__arizona_oeo_a_group_quarters') }}
),

housing as (
    select * from {{ ref('int_popest__arizona_oeo_b_housing') }}
),

composite as (
    select study_id, area_id, sum(value) as composite
    from {{ ref('int_popest__arizona_oeo_c_composite') }}
    group by study_id, area_id
),

previous as (
    select * from {{ ref('int_popest__arizona_oeo_previous') }}
),

members as (
    select study_id, county_id, area_id, previous_date from previous
    union
    select study_id, county_id, county_id as area_id, previous_date from previous
),

-- What last year's estimates did not yet include. A county's own row wins over its places'.
by_date as (
    select
        members.study_id, members.county_id,
        coalesce(
            sum(case when members.area_id = members.county_id then adjustments.population end),
            sum(adjustments.population)
        ) as population
    from {{ ref('int_popest__adjustments') }} as adjustments
    inner join members
        on adjustments.study_id = members.study_id and adjustments.area_id = members.area_id
    where adjustments.first_applied_date > members.previous_date
    group by members.study_id, members.county_id, adjustments.first_applied_date
),

late as (
    select study_id, county_id, sum(population) as population from by_date
    group by study_id, county_id
),

-- A.5 and B.7.
places as (
    select
        housing.study_id, housing.county_id, housing.estimate_date,
        sum(quarters.value) as group_quarters,
        sum(housing.household_population) as by_housing
    from housing
    inner join quarters
        on housing.study_id = quarters.study_id and housing.area_id = quarters.area_id
    group by housing.study_id, housing.county_id, housing.estimate_date
),

-- C.4.
counties as (
    select
        places.study_id, places.county_id as area_id, places.estimate_date, composite.composite,
        places.by_housing, places.group_quarters, studies.housing_weight,
        composite.composite + coalesce(late.population, 0) as adjusted_composite
    from places
    inner join studies on places.study_id = studies.study_id
    left join composite
        on places.study_id = composite.study_id and places.county_id = composite.area_id
    left join late on places.study_id = late.study_id and places.county_id = late.county_id
)

-- D.1 and D.2. Without a composite, the control is the housing unit method's own sum.
select
    *,
    adjusted_composite - group_quarters as by_composite,
    coalesce(
        (adjusted_composite - group_quarters) * (1 - housing_weight) + by_housing * housing_weight,
        by_housing
    ) as control
from counties
