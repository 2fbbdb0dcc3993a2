{{ config(enabled=popest.runs('arizona_sdo'), tags='arizona_sdo') }}

-- Step 3. Step 2 up to and including the special census, and the postcensal series after it,
-- closed over the decade: Q * (P1 / Q1) ^ f.
with series as (
    select * from {{ ref('int_popest__arizona_sdo_1_postcensal') }}
),

adjusted as (
    select * from {{ ref('int_popest__arizona_sdo_2_special_census') }}
),

census as (
    select * from {{ ref('int_popest__census') }}
),

spliced as (
    select
        series.study_id, series.area_id, series.measure, series.estimate_date,
        series.is_leaf, series.is_estimate_date, series.closure,
        coalesce(adjusted.value, series.postcensal) as postcensal
    from series
    left join adjusted
        on series.study_id = adjusted.study_id and series.area_id = adjusted.area_id
            and series.measure = adjusted.measure and series.estimate_date = adjusted.estimate_date
),

anchors as (
    select census.*
    from census
    inner join series
        on census.study_id = series.study_id and census.area_id = series.area_id
            and census.measure = series.measure and census.census_date = series.estimate_date
    where census.census_date in (series.start_date, series.end_date)
),

-- There is no fallback for Q = 0: a new town is 0 until its series begins.
closed as (
    {{ popest.close_series(
        series='spliced', anchors='anchors', by=['study_id', 'area_id', 'measure'], keeps_zeros=true
    ) }}
)

select study_id, area_id, measure, estimate_date, is_leaf, is_estimate_date, share, value, rule
from closed
