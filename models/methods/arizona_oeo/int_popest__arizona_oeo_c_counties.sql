{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- What steps C.3 and C.4 do to a county's total, whatever that was the year before: the ratio by
-- which it grows, and the adjustments that last year's estimate did not yet include.
with places as (
    select * from {{ ref('int_popest__housing_counties') }}
),

growth as (
    select study_id, area_id, estimate_date, sum(age_share * indicator_ratio) as ratio
    from {{ ref('int_popest__arizona_oeo_c_composite') }}
    group by study_id, area_id, estimate_date
),

-- Section F: the corrections to its places, and what a special census found in group quarters.
of_places as (
    select
        housing.study_id, housing.county_id, housing.estimate_date,
        housing.correction + quarters.base + quarters.special
        - lag(quarters.base + quarters.special) over (
            partition by housing.study_id, housing.area_id order by housing.year_number
        ) as population
    from {{ ref('int_popest__housing_b_units') }} as housing
    inner join {{ ref('int_popest__housing_a_group_quarters') }} as quarters
        on housing.study_id = quarters.study_id and housing.area_id = quarters.area_id
            and housing.year_number = quarters.year_number
),

members as (
    select study_id, county_id, area_id, -1 as direction from places
    union
    select study_id, county_id, county_id as area_id, 1 as direction from places
),

recounted as (
    select lineage.study_id, lineage.area_id, min(counts.special_date) as special_date
    from {{ ref('int_popest__housing_special_counts') }} as counts
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on counts.study_id = lineage.study_id and counts.area_id = lineage.ancestor_id
    where counts.measure = 'population'
    group by lineage.study_id, lineage.area_id
),

-- A county's own row includes its places' of the same day, so only the rest is added. None counts
-- after a special census of the whole county.
of_county as (
    select
        members.study_id, members.county_id, dates.estimate_date,
        sum(members.direction * adjustments.population) as population
    from {{ ref('int_popest__adjustments') }} as adjustments
    inner join members
        on adjustments.study_id = members.study_id and adjustments.area_id = members.area_id
    inner join {{ ref('int_popest__year_steps') }} as dates
        on adjustments.study_id = dates.study_id and adjustments.census_date = dates.census_date
    left join recounted
        on members.study_id = recounted.study_id and members.county_id = recounted.area_id
    where adjustments.first_applied_date > dates.previous_date
        and coalesce(adjustments.first_applied_date <= recounted.special_date, true)
        and adjustments.first_applied_date <= dates.estimate_date
    group by
        members.study_id, members.county_id, dates.estimate_date, adjustments.first_applied_date
    having max(members.direction) = 1
),

late as (
    select * from of_places
    union all
    select * from of_county
)

select
    growth.study_id, growth.area_id, growth.estimate_date, growth.ratio,
    coalesce(sum(late.population), 0) as late_population
from growth
left join late
    on growth.study_id = late.study_id and growth.area_id = late.county_id
        and growth.estimate_date = late.estimate_date
group by growth.study_id, growth.area_id, growth.estimate_date, growth.ratio
