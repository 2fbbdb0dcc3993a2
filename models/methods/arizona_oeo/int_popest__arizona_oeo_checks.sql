{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
    where method = 'arizona_oeo'
),

previous as (
    select * from {{ ref('int_popest__arizona_oeo_places') }}
    where year_number = 1 and not starts_at_census
),

-- A study that names an earlier one is not meant to start from the census unless it says so.
unstarted as (
    select studies.*
    from studies
    inner join {{ ref('int_popest__arizona_oeo_dates') }} as dates
        on studies.study_id = dates.study_id
    where dates.starts_at_census and dates.estimate_date < studies.end_date
        and studies.previous_study_id is not null and studies.series_from is null
        and not exists (
            select 1 from {{ ref('int_popest__supplied_figures') }} as supplied
            where supplied.study_id = studies.study_id and supplied.source = 'published'
                and supplied.mart_study_id = studies.previous_study_id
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
        and year(previous.previous_date) = year(previous.census_date)
        and supplied.source = 'postcensal' and supplied.is_general
        and supplied.mart_study_id is null
    group by previous.study_id, previous.previous_date
),

short_back_tests as (
    select distinct previous.study_id, previous.previous_date
    from previous
    inner join studies on previous.study_id = studies.study_id
    inner join {{ ref('int_popest__counts') }} as counts
        on studies.study_id = counts.study_id and studies.end_date = counts.census_date
    where studies.series_from is null
),

unsplit as (
    select distinct
        study_id, figure_date,
        study_id in (select study_id from {{ ref('int_popest__facility_counts') }})
            as has_facilities
    from {{ ref('int_popest__figures') }}
    where is_assumed and study_id in (select study_id from studies)
),

indicators as (
    select * from {{ ref('int_popest__arizona_oeo_indicators') }}
),

age_groups as (
    select
        study_id, area_id, estimate_date, age, sum(weight * value) as value,
        count(*) = count(value) as is_complete,
        estimate_date < max(estimate_date) over (partition by study_id) as is_previous
    from indicators
    group by study_id, area_id, estimate_date, age
),

births as (
    select distinct
        study_id, area_id, year_end, reports,
        max(reports) over (partition by study_id, area_id) as most_reports
    from indicators
    where indicator = 'births'
),

moves as (
    select annexations.*, areas.is_leaf
    from {{ ref('int_popest__annexations') }} as annexations
    inner join studies on annexations.study_id = studies.study_id
    inner join {{ ref('int_popest__areas') }} as areas
        on annexations.study_id = areas.study_id and annexations.area_id = areas.area_id
    where annexations.effective_date > studies.start_date
        and annexations.effective_date <= studies.end_date
)

select {{ popest.issue(
    severity='error', check='missing_estimate', table='postcensal_estimates', date='previous_date',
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
    problem='No export has an estimate of the previous_study_id from which to start.',
    remedy='Copy in its population_estimates export as postcensal_estimates, or correct the id. To '
        'start from the census, give its date as series_from in studies.'
) }}
from unstarted
union all
select {{ popest.issue(
    severity='warning', check='assumed_start', table='postcensal_estimates', area=none,
    date='previous_date', located=true,
    problem='The series starts from the estimates of {previous_date}, which follow the census and '
        'name no study.',
    remedy='If they are the last of the earlier decade, give them the study_id of that study.'
) }}
from doubtful
union all
select {{ popest.issue(
    severity='warning', check='assumed_start', table='postcensal_estimates', area=none,
    date='previous_date',
    problem='The study ends at a census but starts from the estimates of {previous_date}, so its '
        'score is mostly theirs.',
    remedy='To test its own settings, give start_date as series_from in studies. To score those '
        'estimates, give their date there.'
) }}
from short_back_tests
union all
select {{ popest.issue(
    severity='warning', check='no_group_quarters', table='census_counts', area=none,
    date='figure_date',
    problem='No area has a count of group quarters on {figure_date}, so everyone is taken to be in '
        'households.',
    remedy='Add group_quarters_population, with 0 where there are none. Without it, a place with a '
        'prison or a college gains too many people for each unit.'
) }}
from unsplit
where not has_facilities
union all
select {{ popest.issue(
    severity='error', check='missing_census', table='census_counts', area=none, date='figure_date',
    problem='The study has facilities, but no count of group quarters on {figure_date}.',
    remedy='Add group_quarters_population, with 0 where there are none.'
) }}
from unsplit
where has_facilities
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
select distinct {{ popest.issue(
    severity='error', check='missing_estimate', table='postcensal_estimates', area='county_id',
    date='previous_date',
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
    severity='error', check='missing_age_group', table='{table_name}', date='age_date',
    problem='{area_id} has no age group that begins at {age} on {age_date}, or no people in any.',
    remedy='Give the county by age, at the census or on that date, with groups that begin at 0, 5, '
        '18 and 65. With a housing_weight of 1 no ages are needed.'
) }}
from {{ ref('int_popest__arizona_oeo_age_shares') }}
where age_share is null
union all
select distinct {{ popest.issue(
    severity='error', check='missing_indicator', table='indicators', date='year_end',
    problem='{area_id} has no {indicator} in the twelve months up to {year_end}.',
    remedy='Add the row. If the figure is truly none, give 0.'
) }}
from indicators
where value is null
union all
select {{ popest.issue(
    severity='warning', check='uneven_reports', table='indicators', date='year_end',
    problem='{area_id} has {reports} rows of births in the twelve months up to {year_end}, and '
        '{most_reports} in another year.',
    remedy='Births are added up, so check that no month or quarter is left out.'
) }}
from births
where reports between 1 and most_reports - 1
union all
select {{ popest.issue(
    severity='error', check='unusable_indicator', table='indicators', date='estimate_date',
    problem='The indicator of {area_id} for the ages from {age} comes to {#value} on '
        '{estimate_date}, so it has no percent change.',
    remedy='Correct the figure.'
) }}
from age_groups
where is_complete and (value < 0 or value = 0 and is_previous)
union all
select distinct {{ popest.issue(
    severity='error', check='missing_value', table='annexations', area=none,
    date='effective_date', located=true,
    problem='The annexation lacks housing_units or household_population.',
    remedy='Give both. If it is none, give 0.'
) }}
from moves
where (housing_units is null or household_population is null)
    and (group_quarters_population is null or coalesce(housing_units, household_population) > 0)
union all
select {{ popest.issue(
    severity='error', check='not_a_leaf', table='annexations', date='effective_date', located=true,
    problem='The annexation names {area_id}, which is the sum of other areas.',
    remedy='Name the place or the balance of county.'
) }}
from moves
where not is_leaf
