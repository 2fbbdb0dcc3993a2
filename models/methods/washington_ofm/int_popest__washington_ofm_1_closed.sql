{{ config(enabled=popest.runs('washington_ofm'), tags='washington_ofm') }}

-- Step 1. Housing units, occupied units and group quarters, by Siegel and Swanson's linear ratio:
-- Q * (P0 / Q0 * (1 - f) + P1 / Q1 * f), with f in years. It runs between the decennial counts, or
-- from a city's incorporation; with `special_censuses: anchors`, from each count to the next.
with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
    where method = 'washington_ofm'
),

postcensal as (
    select * from {{ ref('int_popest__postcensal') }}
),

census as (
    select * from {{ ref('int_popest__census') }}
),

series as (
    select
        postcensal.study_id, postcensal.area_id, postcensal.measure, postcensal.estimate_date,
        postcensal.postcensal, postcensal.rule as origin, postcensal.is_estimate_date,
        studies.closure, studies.start_date
    from postcensal
    inner join studies on postcensal.study_id = studies.study_id
),

anchors as (
    select census.*
    from census
    inner join studies on census.study_id = studies.study_id
    where census.kind != 'special' or studies.special_censuses = 'anchors'
),

closed as (
    {{ popest.close_series(
        series='series', anchors='anchors', by=['study_id', 'area_id', 'measure'],
        in_years_from='series.start_date'
    ) }}
)

select
    study_id, area_id, measure, estimate_date, is_estimate_date, postcensal, origin,
    opening_date, opening_count, closing_date, closing_count, share, value, rule
from closed
