{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- The rows of earlier estimates, ages, controls and indicators that the method reads.
with places as (
    select * from {{ ref('int_popest__arizona_oeo_places') }}
),

starts as (
    select * from places
    where year_number = 1 and not starts_at_census
),

figures as (
    select study_id, 'postcensal_estimates' as table_name, area_id, previous_date from starts
    union
    select study_id, 'postcensal_estimates', county_id, previous_date from starts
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
-- A control by the date of the start re-bases it, or is compared with the figures of its own date.
select dates.study_id, 'control_totals', areas.area_id, null, dates.census_date, dates.estimate_date
from {{ ref('int_popest__arizona_oeo_dates') }} as dates
inner join (
    select distinct study_id, area_id from {{ ref('int_popest__supplied_controls') }}
) as areas on dates.study_id = areas.study_id
where dates.year_number = 0
union all
select
    study_id, 'indicators', area_id, indicator,
    coalesce(latest_date, {{ popest.add_months('year_end', -12) }} + 1), year_end
from {{ ref('int_popest__arizona_oeo_indicators') }}
