{{ config(enabled=popest.is_declared('has_fiscal_years')) }}

-- What is in doubt about where a series that is made year by year starts.
with studies as (
    select * from {{ ref('int_popest__studies') }}
    where has_fiscal_years
),

previous as (
    select * from {{ ref('int_popest__year_steps') }}
    where year_number = 1 and not starts_at_census
),

given as (
    select * from {{ ref('int_popest__measures') }}
    where source = 'postcensal'
),

-- A study that names an earlier one is not meant to start from the census unless it says so, or
-- that one rests on another census.
unstarted as (
    select studies.*
    from studies
    inner join {{ ref('int_popest__year_steps') }} as dates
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
        on previous.study_id = supplied.study_id and previous.previous_date = supplied.figure_date
    where spans.first_date > previous.census_date
        and extract(year from previous.previous_date) = extract(year from previous.census_date)
        and supplied.source = 'postcensal' and supplied.is_general
        and supplied.census_date is null
    group by previous.study_id, previous.previous_date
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
),

earlier as (
    select * from {{ ref('int_popest__start_controls') }}
    where measure in ('population', 'household_population') and not is_renewed
),

unmet as (
    select
        earlier.study_id, earlier.control_id as area_id, earlier.start_date, earlier.estimate_date,
        {{ popest.location(rows='earlier') }}
    from earlier
    left join given
        on earlier.study_id = given.study_id and earlier.area_id = given.area_id
            and earlier.estimate_date = given.figure_date and earlier.measure = given.measure
    group by
        earlier.study_id, earlier.control_id, earlier.start_date, earlier.estimate_date,
        earlier.measure, earlier.value
    having coalesce(abs(sum(given.value) - earlier.value) > 1, true)
),

-- A parent's own correction counts only through the composite.
unplaced as (
    select adjustments.*, corrections.change - corrections.change_of_leaves as people
    from {{ ref('int_popest__adjustments') }} as adjustments
    inner join {{ ref('int_popest__studies') }} as studies
        on adjustments.study_id = studies.study_id and adjustments.census_date = studies.start_date
    inner join {{ ref('int_popest__corrections') }} as corrections
        on adjustments.study_id = corrections.study_id and adjustments.area_id = corrections.area_id
            and adjustments.census_date = corrections.census_date
    where studies.has_fiscal_years and coalesce(studies.housing_weight, 1) = 1
        and corrections.measure = 'population' and corrections.has_undated
        and corrections.until_date = date '9999-12-31'
        and corrections.change != corrections.change_of_leaves
)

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
    severity='question', check='assumed_start', table='control_totals', date='estimate_date',
    located=true, kind='unused', cause='unused_control',
    problem='No figure of {area_id} on {estimate_date} meets its control. The series starts later, '
        'on {start_date}, so the control is left out.',
    remedy='To make those years again, give start_date as series_from in studies. If the start has '
        'it already, add the export of that year.'
) }}
from unmet
union all
select {{ popest.issue(
    severity='question', check='not_used', table='census_adjustments', date='census_date',
    located=true, cause='unplaced_correction',
    problem='Of the correction to {area_id}, {#people} people are in none of its places, and so in '
        'no estimate.',
    remedy='Give the correction to the place, or the balance, that has them.'
) }}
from unplaced
