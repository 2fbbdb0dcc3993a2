{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- What steps C.3 and C.4 do to a county's total, whatever that was the year before: the ratio by
-- which it grows, and the adjustments that last year's estimate did not yet include.
with places as (
    select * from {{ ref('int_popest__arizona_oeo_places') }}
),

growth as (
    select study_id, area_id, estimate_date, sum(age_share * indicator_ratio) as ratio
    from {{ ref('int_popest__arizona_oeo_c_composite') }}
    group by study_id, area_id, estimate_date
),

members as (
    select study_id, county_id, area_id from places
    union
    select study_id, county_id, county_id as area_id from places
),

-- A county's own row wins over its places'.
late as (
    select
        members.study_id, members.county_id, adjustments.estimate_date,
        coalesce(
            sum(case when members.area_id = members.county_id then adjustments.population end),
            sum(adjustments.population)
        ) as population
    from {{ ref('int_popest__arizona_oeo_adjustments') }} as adjustments
    inner join members
        on adjustments.study_id = members.study_id and adjustments.area_id = members.area_id
    where adjustments.is_late
    group by
        members.study_id, members.county_id, adjustments.estimate_date,
        adjustments.first_applied_date
)

select
    growth.study_id, growth.area_id, growth.estimate_date, growth.ratio,
    coalesce(sum(late.population), 0) as late_population
from growth
left join late
    on growth.study_id = late.study_id and growth.area_id = late.county_id
        and growth.estimate_date = late.estimate_date
group by growth.study_id, growth.area_id, growth.estimate_date, growth.ratio
