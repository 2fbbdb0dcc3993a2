{{ config(enabled=popest.is_declared('has_fiscal_years')) }}

-- The dates of each study that is made year by year, each beside the one that it is made from.
-- Year 0 is the estimate that a series starts from. One that starts from the census has that day as
-- year 1.
with studies as (
    select *, {{ popest.add_months('end_date', -12) }} as year_before
    from {{ ref('int_popest__studies') }}
    where has_fiscal_years
),

leaves as (
    select study_id, area_id from {{ ref('int_popest__areas') }}
    where is_leaf
),

totals as (
    select
        supplied.*,
        supplied.is_general and bool_or(readers.reads_series and supplied.is_general)
            over (partition by supplied.supplied_area_id, supplied.figure_date) as is_a_series
    from {{ ref('int_popest__supplied_figures') }} as supplied
    inner join {{ ref('int_popest__studies') }} as readers on supplied.study_id = readers.study_id
    where supplied.source = 'postcensal' and supplied.measure = 'population'
        and supplied.source_series is null
),

-- A total that nothing else reads was meant as a start. A study of housing starts from households,
-- so there only last year's total is, and the checks ask for them.
given as (
    select figures.study_id, figures.area_id, figures.figure_date
    from {{ ref('int_popest__figures') }} as figures
    inner join studies on figures.study_id = studies.study_id
    where figures.source = 'postcensal' and figures.household_population is not null
        and studies.follows_housing
    union
    select totals.study_id, totals.area_id, totals.figure_date
    from totals
    inner join studies on totals.study_id = studies.study_id
    where case
            when studies.follows_housing
                then totals.figure_date = studies.year_before and not totals.is_a_series
            else totals.mart_study_id is not null or not totals.is_a_series
        end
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
    coalesce(housing_weight < 1, false)
    and previous_date = {{ popest.add_months('estimate_date', -12) }} as has_composite
from steps
