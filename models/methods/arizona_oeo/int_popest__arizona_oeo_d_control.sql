{{ config(
    enabled=popest.runs('arizona_oeo'), tags='arizona_oeo',
    post_hook='{{ popest.drop_work_tables() }}'
) }}

-- Steps B.6, C.3 and D: each year from the one before. year_by_year runs this query once for each
-- year, and gives it as `last_year` the figures that the run before came to under their controls.
-- depends_on: {{ ref('int_popest__supplied_controls') }}
-- depends_on: {{ ref('int_popest__ancestors') }}
-- depends_on: {{ ref('int_popest__checked_studies') }}
{% call(last_year) popest.year_by_year(ref('int_popest__arizona_oeo_places')) %}
with last_year as (
    {{ last_year }}
),

studies as (
    select * from {{ ref('int_popest__arizona_oeo_studies') }}
),

quarters as (
    select * from {{ ref('int_popest__arizona_oeo_a_group_quarters') }}
),

housing as (
    select * from {{ ref('int_popest__arizona_oeo_b_housing') }}
),

growth as (
    select study_id, area_id, estimate_date, sum(age_share * indicator_ratio) as ratio
    from {{ ref('int_popest__arizona_oeo_c_composite') }}
    group by study_id, area_id, estimate_date
),

members as (
    select distinct study_id, county_id, area_id from housing
    union
    select study_id, county_id, county_id as area_id from housing
),

-- What last year's estimates did not yet include. A county's own row wins over its places'.
by_date as (
    select
        members.study_id, members.county_id, dates.estimate_date,
        coalesce(
            sum(case when members.area_id = members.county_id then adjustments.population end),
            sum(adjustments.population)
        ) as population
    from {{ ref('int_popest__adjustments') }} as adjustments
    inner join members
        on adjustments.study_id = members.study_id and adjustments.area_id = members.area_id
    inner join {{ ref('int_popest__arizona_oeo_dates') }} as dates
        on adjustments.study_id = dates.study_id and adjustments.census_date = dates.census_date
    where adjustments.first_applied_date > dates.previous_date and not dates.starts_at_census
        and adjustments.first_applied_date <= dates.estimate_date
    group by
        members.study_id, members.county_id, dates.estimate_date, adjustments.first_applied_date
),

late as (
    select study_id, county_id, estimate_date, sum(population) as population from by_date
    group by study_id, county_id, estimate_date
),

-- B.6.
places as (
    select
        housing.study_id, housing.area_id, housing.county_id, housing.estimate_date,
        last_year.previous_county_total, quarters.value as group_quarters_population,
        last_year.previous_households + housing.change + housing.correction as household_population
    from housing
    inner join last_year
        on housing.study_id = last_year.study_id and housing.area_id = last_year.area_id
            and housing.previous_date = last_year.previous_date
    inner join quarters
        on housing.study_id = quarters.study_id and housing.area_id = quarters.area_id
            and housing.estimate_date = quarters.estimate_date
),

-- A.5, B.7, C.3 and C.4, which stand beside each of the county's places.
counties as (
    select
        places.*, studies.housing_weight,
        sum(places.group_quarters_population) over county as county_quarters,
        sum(places.household_population) over county as by_housing,
        places.previous_county_total * growth.ratio as composite,
        places.previous_county_total * growth.ratio + coalesce(late.population, 0)
            as adjusted_composite
    from places
    inner join studies on places.study_id = studies.study_id
    left join growth
        on places.study_id = growth.study_id and places.county_id = growth.area_id
            and places.estimate_date = growth.estimate_date
    left join late
        on places.study_id = late.study_id and places.county_id = late.county_id
            and places.estimate_date = late.estimate_date
    window county as (partition by places.study_id, places.county_id, places.estimate_date)
)

-- D.1 and D.2. Without a composite, the control is the housing unit method's own sum.
select
    *,
    adjusted_composite - county_quarters as by_composite,
    coalesce(
        (adjusted_composite - county_quarters) * (1 - housing_weight) + by_housing * housing_weight,
        by_housing
    ) as control,
    case when composite is null then 'derived_control' else 'control' end as control_role
from counties
{% endcall %}
