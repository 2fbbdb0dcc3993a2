{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Step A.3 for a place whose group quarters are given as a stock: their change since the census,
-- with what was annexed. Figures that end with the estimate that a series starts from are no stock.
with days as (
    select distinct study_id, area_id, census_date, estimate_date
    from {{ ref('int_popest__arizona_oeo_bases') }}
),

flows as (
    select * from {{ ref('int_popest__stock_flows') }}
    where measure = 'group_quarters_population'
),

stocks as (
    select study_id, area_id, max(figure_date) as last_date
    from {{ ref('int_popest__stock_figures') }}
    where measure = 'group_quarters_population'
    group by study_id, area_id
),

starts as (
    select study_id, min(estimate_date) as first_date
    from {{ ref('int_popest__arizona_oeo_dates') }}
    group by study_id
),

changes as (
    select
        days.study_id, days.area_id, days.census_date, days.estimate_date, stocks.last_date,
        sum(flows.change * {{ popest.share_of_days(
            first_day='flows.first_day', last_day='flows.last_day',
            after='days.census_date', until='days.estimate_date'
        ) }}) as change,
        max(flows.last_day) >= days.estimate_date as is_reached
    from days
    inner join stocks on days.study_id = stocks.study_id and days.area_id = stocks.area_id
    inner join starts on days.study_id = starts.study_id
    inner join flows on days.study_id = flows.study_id and days.area_id = flows.area_id
    where stocks.last_date > starts.first_date
    group by days.study_id, days.area_id, days.census_date, days.estimate_date, stocks.last_date
)

select
    changes.study_id, changes.area_id, changes.estimate_date, changes.last_date,
    changes.is_reached, changes.change + coalesce(sum(moves.group_quarters_population), 0) as change
from changes
left join {{ ref('int_popest__annexations') }} as moves
    on changes.study_id = moves.study_id and changes.area_id = moves.area_id
        and {{ popest.moved_between('moves', 'changes.census_date', 'changes.estimate_date') }}
group by
    changes.study_id, changes.area_id, changes.estimate_date, changes.last_date,
    changes.is_reached, changes.change
