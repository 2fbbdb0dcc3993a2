{{ config(enabled=popest.runs('arizona_sdo'), tags='arizona_sdo') }}

-- Step 2. Das Gupta from the opening census to the area's special census S:
-- Q * (PS / QS) ^ f, where f runs to that date. An area without one skips the step.
with series as (
    select * from {{ ref('int_popest__arizona_sdo_1_postcensal') }}
),

census as (
    select * from {{ ref('int_popest__census') }}
),

counts_before_closing as (
    select
        census.*,
        count(*) over (partition by census.study_id, census.area_id) as counts
    from census
    inner join series
        on census.study_id = series.study_id and census.area_id = series.area_id
            and census.measure = series.measure and census.census_date = series.estimate_date
    where census.census_date < series.end_date and census.kind in ('decennial', 'special')
        and series.special_censuses = 'steps'
),

anchors as (
    select * from counts_before_closing
    where counts > 1
),

-- There is no fallback for Q = 0: a new town is 0 until its series begins.
closed as (
    {{ popest.close_series(
        series='series', anchors='anchors', by=['study_id', 'area_id', 'measure'], keeps_zeros=true
    ) }}
)

select study_id, area_id, measure, estimate_date, share, value, rule
from closed
