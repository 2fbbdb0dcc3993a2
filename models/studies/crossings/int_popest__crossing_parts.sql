{{ config(enabled=popest.reads('moves')) }}

-- What a giving area is made of on the eve of its change: a share of each area's rows whose
-- boundaries are from from_date until until_date.
with recursive changes as (
    select * from {{ ref('int_popest__area_changes') }}
),

-- A change moves the rows since its giver's previous change.
periods as (
    select
        study_id, from_area_id, effective_date, sum(share) as whole,
        coalesce(
            lag(effective_date) over (partition by study_id, from_area_id order by effective_date),
            date '1000-01-01'
        ) as from_date
    from changes
    group by study_id, from_area_id, effective_date
),

gifts as (
    select
        changes.study_id, changes.from_area_id, changes.to_area_id, periods.from_date,
        changes.effective_date, changes.share / nullif(periods.whole, 0) as share
    from changes
    inner join periods
        on changes.study_id = periods.study_id and changes.from_area_id = periods.from_area_id
            and changes.effective_date = periods.effective_date
),

-- The giver's own rows, then those of each area that gave it a share in their time, and so on back.
parts as (
    select
        periods.study_id, periods.effective_date, periods.from_area_id,
        periods.from_area_id as supplied_area_id, periods.from_date,
        periods.effective_date as until_date, {{ popest.as_double(1) }} as share, 0 as hops
    from periods
    inner join (
        select distinct study_id, effective_date, from_area_id
        from {{ ref('int_popest__border_changes') }}
    ) as events
        on periods.study_id = events.study_id and periods.from_area_id = events.from_area_id
            and periods.effective_date = events.effective_date
    union all
    select
        parts.study_id, parts.effective_date, parts.from_area_id,
        gifts.from_area_id as supplied_area_id, gifts.from_date, gifts.effective_date as until_date,
        parts.share * gifts.share as share, parts.hops + 1 as hops
    from parts
    inner join gifts
        on parts.study_id = gifts.study_id and parts.supplied_area_id = gifts.to_area_id
            and parts.from_date <= gifts.effective_date and parts.until_date > gifts.effective_date
    where parts.hops < {{ popest.max_depth() }}
)

select
    study_id, effective_date, from_area_id, supplied_area_id, from_date, until_date,
    sum(share) as share
from parts
group by study_id, effective_date, from_area_id, supplied_area_id, from_date, until_date
