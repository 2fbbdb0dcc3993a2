{{ config(enabled=popest.is_declared('follows_housing')) }}

-- The faults of the figures that a series starts from.
with studies as (
    select * from {{ ref('int_popest__studies') }}
    where follows_housing
),

previous as (
    select * from {{ ref('int_popest__housing_places') }}
    where year_number = 1 and not starts_at_census
),

-- Only the steps from a census and to one are meant to do without the composite.
short_steps as (
    select dates.*, studies.source_file, studies.source_line
    from {{ ref('int_popest__year_steps') }} as dates
    inner join studies on dates.study_id = studies.study_id
    where studies.housing_weight < 1 and not dates.has_composite and dates.year_number > 0
        and dates.previous_date > dates.census_date
        and dates.estimate_date != {{ popest.add_months('dates.census_date', 120) }}
        and not exists (
            select 1 from {{ ref('int_popest__counts') }} as counts
            where counts.study_id = dates.study_id and counts.census_date = dates.estimate_date
                and counts.kind = 'decennial'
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
    severity='question', check='assumed_day', table='studies', area=none, date='estimate_date',
    located=true, cause='end_date',
    problem='From {previous_date} to {estimate_date} is not a whole year, so that estimate rests '
        'on housing alone, without the indicators.',
    remedy='Correct end_date, or name the day of every estimate as estimate_day in studies.'
) }}
from short_steps
