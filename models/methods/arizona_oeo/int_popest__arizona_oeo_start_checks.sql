{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- The faults of the figures that a series starts from.
with studies as (
    select * from {{ ref('int_popest__studies') }}
    where method = 'arizona_oeo'
),

previous as (
    select * from {{ ref('int_popest__arizona_oeo_places') }}
    where year_number = 1 and not starts_at_census
),

-- A study that names an earlier one is not meant to start from the census unless it says so, or
-- that one rests on another census.
unstarted as (
    select studies.*
    from studies
    inner join {{ ref('int_popest__arizona_oeo_dates') }} as dates
        on studies.study_id = dates.study_id
    where dates.year_number = 2 and dates.previous_date = studies.start_date
        and dates.estimate_date < studies.end_date
        and studies.study_id not in (select study_id from previous)
        and studies.previous_study_id is not null and studies.series_from is null
        and not exists (
            select 1 from {{ ref('int_popest__supplied_figures') }} as supplied
            where supplied.study_id = studies.study_id and supplied.source = 'published'
                and supplied.mart_study_id = studies.previous_study_id
        )
        and not exists (
            select 1 from {{ ref('int_popest__offered_figures') }} as offered
            where offered.study_id = studies.study_id and offered.reason = 'other_series'
                and offered.mart_study_id = studies.previous_study_id
                and offered.area_id is not null
        )
),

-- The July after a census may be the last of the earlier decade's series, which is on the old base.
doubtful as (
    select previous.study_id, previous.previous_date, {{ popest.location(rows='supplied') }}
    from previous
    inner join {{ ref('int_popest__series_spans') }} as spans on previous.study_id = spans.study_id
    inner join {{ ref('int_popest__supplied_figures') }} as supplied
        on previous.study_id = supplied.study_id and previous.area_id = supplied.area_id
            and previous.previous_date = supplied.figure_date
    where spans.first_date > previous.census_date
        and extract(year from previous.previous_date) = extract(year from previous.census_date)
        and supplied.source = 'postcensal' and supplied.is_general
        and supplied.census_date is null
    group by previous.study_id, previous.previous_date
),

-- Only the steps from a census and to one are meant to do without the composite.
short_steps as (
    select dates.*, studies.source_file, studies.source_line
    from {{ ref('int_popest__arizona_oeo_dates') }} as dates
    inner join studies on dates.study_id = studies.study_id
    where studies.housing_weight < 1 and not dates.has_composite and dates.year_number > 0
        and dates.previous_date > dates.census_date
        and dates.estimate_date != {{ popest.add_months('dates.census_date', 120) }}
        and not exists (
            select 1 from {{ ref('int_popest__counts') }} as counts
            where counts.study_id = dates.study_id and counts.census_date = dates.estimate_date
                and counts.kind = 'decennial'
        )
),

-- A study that starts from its own export earns its own score.
short_back_tests as (
    select distinct previous.study_id, previous.previous_date
    from previous
    inner join studies on previous.study_id = studies.study_id
    inner join {{ ref('int_popest__counts') }} as counts
        on studies.study_id = counts.study_id and studies.end_date = counts.census_date
    where studies.series_from is null and counts.kind = 'decennial'
        and not exists (
            select 1 from {{ ref('int_popest__supplied_figures') }} as own
            where own.study_id = previous.study_id and own.mart_study_id = previous.study_id
                and own.source = 'postcensal' and own.figure_date = previous.previous_date
        )
)

select {{ popest.issue(
    severity='error', check='missing_estimate', table='postcensal_estimates', date='previous_date',
    kind='gap', cause='no_households',
    problem='{area_id} has no household_population for {previous_date}, the year that this '
        'estimate starts from.',
    remedy='Add it, or copy in the population_estimates export of that year as '
        'postcensal_estimates. To start from the census, give its date as series_from in studies.'
) }}
from previous
where previous_households is null
union all
select {{ popest.issue(
    severity='error', check='missing_estimate', table='postcensal_estimates', area=none,
    value='{previous_study_id}',
    kind='gap', cause='no_export',
    problem='No export has an estimate of the previous_study_id from which to start.',
    remedy='Copy in its population_estimates export as postcensal_estimates, or correct the id. To '
        'start from the census, give its date as series_from in studies.'
) }}
from unstarted
union all
select distinct {{ popest.issue(
    severity='error', check='missing_estimate', table='postcensal_estimates', area='county_id',
    date='previous_date',
    kind='gap', cause='no_total',
    problem='{@county_id} has no population for {previous_date}.',
    remedy='Add it for the county, or for each of its places.'
) }}
from previous
where previous_county_total is null and has_composite
    and county_id not in (
        select gaps.county_id from previous as gaps
        where gaps.study_id = previous.study_id and gaps.previous_households is null
    )
union all
select {{ popest.issue(
    severity='question', check='assumed_start', table='postcensal_estimates', area=none,
    date='previous_date', located=true,
    problem='The series starts from the estimates of {previous_date}, which follow the census and '
        'name no study.',
    remedy='If they are the last of the earlier decade, give them the study_id of that study.'
) }}
from doubtful
union all
select {{ popest.issue(
    severity='question', check='assumed_start', table='postcensal_estimates', area=none,
    date='previous_date',
    problem='The study ends at a census but starts from the estimates of {previous_date}, so its '
        'score is mostly theirs.',
    remedy='To test its own settings, give start_date as series_from in studies. To score those '
        'estimates, give their date there.'
) }}
from short_back_tests
union all
select {{ popest.issue(
    severity='error', check='dates_out_of_order', table='studies', value='{series_from}',
    located=true,
    problem='series_from is before the census, or not before end_date.',
    remedy='Give start_date, or the date of the estimates to start from.'
) }}
from studies
where series_from < start_date or series_from >= end_date
union all
select {{ popest.issue(
    severity='error', check='unreadable_value', table='studies', value='{estimate_day}',
    located=true,
    problem='estimate_day is not a day that every year has.',
    remedy='Write a month and a day, such as January 1 or 01-01.'
) }}
from studies
where study_id in (
        select study_id from {{ ref('int_popest__estimate_days') }}
        where is_unreadable
    )
union all
select {{ popest.issue(
    severity='question', check='assumed_day', table='studies', area=none, date='estimate_date',
    located=true, cause='end_date',
    problem='From {previous_date} to {estimate_date} is not a whole year, so that estimate rests '
        'on housing alone, without the indicators.',
    remedy='Correct end_date, or name the day of every estimate as estimate_day in studies.'
) }}
from short_steps
