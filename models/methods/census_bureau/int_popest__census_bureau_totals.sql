{{ config(enabled=popest.runs('census_bureau'), tags='census_bureau') }}

-- Step 3. Each total is closed by the study's closure, which as published is Das Gupta:
-- Q * (P0 / Q0) ^ (1 - f) * (P1 / Q1) ^ f.
with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
    where method = 'census_bureau'
),

postcensal as (
    select * from {{ ref('int_popest__postcensal') }}
),

counts as (
    select * from {{ ref('int_popest__census') }}
    where kind = 'decennial'
),

-- Where households and group quarters are closed separately, the total is their sum.
series as (
    select
        postcensal.study_id, postcensal.area_id, postcensal.measure, postcensal.estimate_date,
        postcensal.postcensal, postcensal.is_leaf, postcensal.is_estimate_date,
        studies.closure, studies.end_date
    from postcensal
    inner join studies on postcensal.study_id = studies.study_id
    where not (postcensal.has_components and postcensal.measure = 'population')
),

closed as (
    {{ popest.close_series('series', 'counts', by=['study_id', 'area_id', 'measure']) }}
),

after_the_census as (
    select
        series.*,
        series.postcensal as q,
        closed.closing_count as p1,
        closed.closing_postcensal as q1
    from series
    inner join closed
        on series.study_id = closed.study_id and series.area_id = closed.area_id
            and series.measure = closed.measure and series.end_date = closed.estimate_date
    where series.estimate_date > series.end_date
)

select study_id, area_id, measure, estimate_date, is_leaf, is_estimate_date, value, rule
from closed
union all
-- "Estimating the July 1, 2010 Population": P1 * Q / Q1, with group quarters held.
select
    study_id, area_id, measure, estimate_date, is_leaf, is_estimate_date,
    case
        when measure = 'group_quarters_population' then p1
        else {{ popest.extend_proportionally('q', 'p1', 'q1') }}
    end as value,
    case
        when measure = 'group_quarters_population' or q1 = 0 then 'held at the census'
        else 'proportional change since the census'
    end as rule
from after_the_census
