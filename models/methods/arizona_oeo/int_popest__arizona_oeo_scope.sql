{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- The rows of the counties' earlier estimates, ages and indicators that the composite reads.
with places as (
    select * from {{ ref('int_popest__housing_places') }}
),

starts as (
    select * from places
    where year_number = 1 and not starts_at_census
),

figures as (
    select study_id, 'postcensal_estimates' as table_name, county_id as area_id, previous_date
    from starts
    where has_composite
    union
    select
        shares.study_id, shares.table_name,
        case when shares.is_from_places then places.area_id else shares.area_id end, shares.age_date
    from {{ ref('int_popest__arizona_oeo_age_shares') }} as shares
    inner join places
        on shares.study_id = places.study_id and shares.area_id = places.county_id
            and shares.previous_date = places.previous_date
)

select
    study_id, table_name, area_id, {{ popest.as_text('null') }} as kind,
    previous_date as first_date, previous_date as last_date
from figures
union all
select
    study_id, 'indicators', area_id, indicator,
    coalesce(latest_date, {{ popest.add_months('year_end', -12) }} + 1), year_end
from {{ ref('int_popest__arizona_oeo_indicators') }}
