{{ config(enabled=popest.reads('housing')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

housing_changes as (
    select * from {{ ref('int_popest__housing_changes') }}
),

counted as (
    select
        changes.study_id, changes.area_id, changes.kind, changes.period_start, changes.change_date,
        studies.start_date,
        studies.has_fiscal_years,
        {{ popest.months_to_build('changes', 'studies') }} as months_to_build,
        changes.units * case
            when changes.kind = 'demolition' then -1
            when changes.kind = 'completion' then 1
            when changes.structure = 'mobile_home' then studies.mobile_home_share
            else studies.built_share
        end as units
    from housing_changes as changes
    inner join studies on changes.study_id = studies.study_id
    where changes.kind = 'completion' or studies.housing_source = 'all'
),

-- Permits count when they fall due.
lagged as (
    select
        *,
        {{ popest.add_months('coalesce(period_start, change_date)', 'months_to_build') }} as begins,
        {{ popest.add_months('change_date', 'months_to_build') }} as ends,
        make_date(year(change_date - 1) + cast(month(change_date - 1) > 6 as int), 7, 1) as year_end
    from counted
),

-- A fiscal year ends with June 30, so a period's July 1 counts after that day's estimate, and its
-- census day after the census. Moving it on by a day does that. One that ends on July 1 stays.
fiscal as (
    select
        *,
        month(begins) = 7 and day(begins) = 1 as begins_on_july_1,
        month(ends) = 7 and day(ends) = 1 and ends > begins as ends_on_july_1,
        has_fiscal_years and period_start is not null as is_fiscal
    from lagged
),

due as (
    select
        *,
        begins + cast(is_fiscal and (begins_on_july_1 or not ends_on_july_1) as int) as first_day,
        ends + cast(is_fiscal and not ends_on_july_1 as int) as last_day
    from fiscal
),

-- Completions with no period_start stand for the year, July 2 to July 1, in which they are dated.
reports as (
    select distinct
        study_id, area_id,
        case
            when period_start is null then {{ popest.add_months('year_end', -12) }}
            else first_day - 1
        end as reported_after,
        case when period_start is null then year_end else last_day end as reported_until
    from due
    where kind = 'completion'
),

-- Each period is cut to begin where earlier ones end, so that no day is covered twice.
periods as (
    select
        study_id, area_id, reported_until,
        greatest(reported_after, max(reported_until) over (
            partition by study_id, area_id order by reported_after, reported_until
            rows between unbounded preceding and 1 preceding
        )) as reported_after
    from reports
)

select
    study_id, area_id, units, first_day, last_day,
    start_date as counted_after, date '9999-12-31' as counted_until
from due
union all
-- Permits are taken out again for the days on which the area reports completions.
select
    due.study_id, due.area_id, -due.units as units, due.first_day, due.last_day,
    greatest(due.start_date, periods.reported_after) as counted_after,
    periods.reported_until as counted_until
from due
inner join periods on due.study_id = periods.study_id and due.area_id = periods.area_id
where due.kind = 'permit'
