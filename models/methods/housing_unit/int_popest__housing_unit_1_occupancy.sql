{{ config(enabled=popest.runs('housing_unit'), tags='housing_unit') }}

-- Step 1. Each place's occupancy on each date, and on the day of a special census that it rests on.
-- Where the census does not say how many units were occupied, only its proportions count.
with years as (
    select * from {{ ref('int_popest__housing_bases') }}
    where year_number is not null
        and study_id in (select study_id from {{ ref('int_popest__housing_unit_studies') }})
),

dates as (
    select study_id, area_id, year_number, ratio_date, estimate_date as rate_date from years
    union
    select study_id, area_id, year_number, ratio_date, people_date as rate_date from years
    union
    select study_id, area_id, year_number, ratio_date, ratio_date as rate_date from years
),

days as (
    select
        dates.*, census.occupancy is not null as is_known,
        coalesce(special.census_date, census.census_date) as anchor_date,
        coalesce(special.occupied_units / special.housing_units, census.occupancy, 1)
            as anchor_value
    from dates
    inner join {{ ref('int_popest__housing_unit_census_rates') }} as census
        on dates.study_id = census.study_id and dates.area_id = census.area_id
    left join {{ ref('int_popest__counts') }} as special
        on dates.study_id = special.study_id and dates.area_id = special.area_id
            and dates.ratio_date = special.census_date and census.occupancy is not null
            and special.occupied_units > 0 and special.housing_units > 0
    where dates.rate_date is not null
),

rates as (
    {{ popest.rate_on_days(
        rate='occupancy',
        days='days',
        given=ref('int_popest__housing_unit_given_rates'),
        census=ref('int_popest__housing_unit_census_rates'),
        ancestors=ref('int_popest__ancestors')
    ) }}
)

-- A place that follows its parent can be no more than full.
select
    study_id, area_id, year_number, ratio_date, rate_date, is_known, lender_id,
    anchor_value as first_occupancy,
    case when is_known then least(value, greatest(anchor_value, 1)) else value end as occupancy
from rates
