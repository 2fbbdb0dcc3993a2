{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- The dates of each study, each beside the one that it is made from. Year 0 is the estimate that a
-- series starts from. One that starts from the census has that day as year 1.
with studies as (
    select *, {{ popest.add_months('end_date', -12) }} as year_before
    from {{ ref('int_popest__studies') }}
    where method = 'arizona_oeo'
),

leaves as (
    select study_id, area_id from {{ ref('int_popest__areas') }}
    where is_leaf
),

totals as (
    select
        supplied.*,
        bool_or(readers.reads_series)
            over (partition by supplied.supplied_area_id, supplied.figure_date) as is_a_series
    from {{ ref('int_popest__supplied_figures') }} as supplied
    inner join {{ ref('int_popest__studies') }} as readers on supplied.study_id = readers.study_id
    where supplied.source = 'postcensal' and supplied.measure = 'population'
        and supplied.figure_date in (select year_before from studies)
),

-- Last year's total, if nothing else reads it, was meant as a start. The checks ask for households.
given as (
    select study_id, area_id, figure_date from {{ ref('int_popest__figures') }}
    where source = 'postcensal' and household_population is not null
    union
    select totals.study_id, totals.area_id, totals.figure_date
    from totals
    inner join studies
        on totals.study_id = studies.study_id and totals.figure_date = studies.year_before
    where not totals.is_a_series and totals.source_series is null
),

-- An estimate from before the census is never used.
latest as (
    select
        given.study_id,
        coalesce(
            max(case when given.figure_date = studies.year_before then given.figure_date end),
            max(case when given.figure_date > studies.start_date then given.figure_date end)
        ) as given_date
    from given
    inner join leaves on given.study_id = leaves.study_id and given.area_id = leaves.area_id
    inner join studies on given.study_id = studies.study_id
    where given.figure_date >= studies.start_date and given.figure_date < studies.end_date
    group by given.study_id
),

starts as (
    select
        studies.study_id, studies.start_date, studies.end_date, studies.housing_weight,
        days.is_named as has_named_day,
        case
            when studies.series_from is null then latest.given_date
            when studies.series_from > studies.start_date and studies.series_from < studies.end_date
                then studies.series_from
        end as given_date
    from studies
    inner join {{ ref('int_popest__estimate_days') }} as days on studies.study_id = days.study_id
    left join latest on studies.study_id = latest.study_id
),

-- Each estimate day; or, from an estimate whole years before the end, that day of each year.
dates as (
    select starts.study_id, yearly.estimate_date
    from starts
    inner join {{ ref('int_popest__yearly_dates') }} as yearly on starts.study_id = yearly.study_id
    where yearly.estimate_date > coalesce(starts.given_date, starts.start_date)
        and yearly.estimate_date < starts.end_date
        and yearly.is_anniversary = coalesce(
            not starts.has_named_day and starts.given_date = {{ popest.add_months(
                'starts.end_date',
                '12 * (extract(year from starts.given_date) - extract(year from starts.end_date))'
            ) }},
            false
        )
    union all
    select study_id, end_date from starts
    union all
    select study_id, coalesce(given_date, start_date) from starts
),

steps as (
    select
        starts.*, dates.estimate_date,
        row_number() over series - cast(starts.given_date is not null as int) as year_number,
        coalesce(lag(dates.estimate_date) over series, dates.estimate_date) as previous_date
    from dates
    inner join starts on dates.study_id = starts.study_id
    window series as (partition by dates.study_id order by dates.estimate_date)
)

-- The indicators compare whole years, so a shorter step has no composite.
select
    study_id,
    start_date as census_date,
    previous_date,
    estimate_date,
    year_number,
    year_number = 1 and given_date is null as starts_at_census,
    housing_weight < 1
    and previous_date = {{ popest.add_months('estimate_date', -12) }} as has_composite
from steps
