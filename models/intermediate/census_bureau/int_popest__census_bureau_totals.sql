{% set key = ['study_id', 'area_id', 'measure'] %}

with studies as (
    {{ popest.studies_of('census_bureau') }}
),

-- Where households and group quarters are closed separately, the total is their sum and is not closed.
series as (
    select postcensal.*, studies.closure, studies.end_date
    from {{ ref('int_popest__postcensal') }} as postcensal
    inner join studies on postcensal.study_id = studies.study_id
    where not (postcensal.has_components and postcensal.measure = 'population')
),

counts as (
    {{ popest.own_rows('int_popest__census') }} and kind = 'decennial'
),

closed as (
    {{ popest.close_series(
        '(select ' ~ popest.listed(key) ~ 'estimate_date, postcensal, closure, is_leaf, is_estimate_date from series)', 'counts', key) }}
),

-- "Estimating the July 1, 2010 Population": proportional change, with group quarters held.
extended as (
    select
        {{ popest.listed(key, 'series') }}series.estimate_date, series.is_leaf, series.is_estimate_date,
        case
            when series.measure = 'group_quarters_population' then closed.closing_count
            else {{ popest.extend_proportionally('series.postcensal', 'closed.closing_count', 'closed.closing_postcensal') }}
        end as value,
        case
            when series.measure = 'group_quarters_population' or closed.closing_postcensal = 0 then 'held at the census'
            else 'proportional change since the census'
        end as rule
    from series
    inner join closed on {{ popest.same(key, 'series', 'closed') }} and series.end_date = closed.estimate_date
    where series.estimate_date > series.end_date
)

select {{ popest.listed(key) }}estimate_date, is_leaf, is_estimate_date, value, rule from closed
union all
select {{ popest.listed(key) }}estimate_date, is_leaf, is_estimate_date, value, rule from extended
