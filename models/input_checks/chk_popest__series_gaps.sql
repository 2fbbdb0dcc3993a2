{{ config(enabled=popest.has_input()) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

series as (
    select * from {{ ref('int_popest__series') }}
),

dates as (
    select
        *,
        lag(estimate_date) over (partition by study_id, measure order by estimate_date)
            as previous_date
    from {{ ref('int_popest__series_dates') }}
),

postcensal as (
    select * from {{ ref('int_popest__postcensal') }}
),

needed as (
    select series.study_id, series.area_id, series.measure, dates.estimate_date
    from series
    inner join dates on series.study_id = dates.study_id and series.measure = dates.measure
    where dates.estimate_date >= series.first_date
    union
    select series.study_id, series.area_id, series.measure, census.census_date
    from series
    inner join studies on series.study_id = studies.study_id
    inner join {{ ref('int_popest__census') }} as census
        on series.study_id = census.study_id and series.area_id = census.area_id
            and series.measure = census.measure
    where studies.special_censuses in ('steps', 'anchors')
        and census.census_date >= series.first_date
),

gaps as (
    select needed.*, needed.estimate_date = studies.end_date and studies.uses_censuses as is_closing
    from needed
    inner join studies on needed.study_id = studies.study_id
    left join postcensal
        on needed.study_id = postcensal.study_id and needed.area_id = postcensal.area_id
            and needed.measure = postcensal.measure
            and needed.estimate_date = postcensal.estimate_date
    where postcensal.postcensal is null
        and (needed.estimate_date > studies.start_date or not studies.uses_censuses)
),

-- A study's series is an input, so the estimates of another study in the build must be exported.
seriesless as (
    select
        studies.*, named.study_id is not null as is_named,
        other.study_id is not null as has_other_series
    from studies
    left join studies as named on studies.previous_study_id = named.study_id
    left join (
        select distinct study_id from {{ ref('int_popest__offered_figures') }}
        where reason = 'other_series' and census_date is not null and area_id is not null
    ) as other on studies.study_id = other.study_id
)

select {{ popest.issue(
    severity='error', check='series_gap', table='postcensal_estimates', date='estimate_date',
    kind='gap', cause='no_figure',
    problem='{area_id} has no {measure} for {estimate_date}.',
    remedy='Every area needs a figure on each date that any has. Add it, or remove that date.'
) }}
from gaps
where not is_closing
union all
select {{ popest.issue(
    severity='error', check='series_gap', table='postcensal_estimates', date='estimate_date',
    kind='gap', cause='ends_early',
    problem='The {measure} of {area_id} ends more than a year before the census of '
        '{estimate_date}.',
    remedy='Add the later figures.'
) }}
from gaps
where is_closing
union all
select {{ popest.issue(
    severity='error', check='missing_series', table='postcensal_estimates', located=true,
    kind='gap', cause='whole_study',
    problem='The study has no postcensal figure between {start_date} and {end_date}.',
    remedy="{case when is_named then 'To close the estimates of ' || previous_study_id || ', build "
        "that study without this one, run popest export, and copy exports/population_estimates.csv "
        "into the folder as postcensal_estimates.csv. Then build both.' when has_other_series then "
        "'The export rests on another census. Add one of this decade, or correct the dates of the "
        "study.' else 'Add the series for the areas under ' || area_id || ', or correct the dates "
        "of the study.' end}"
) }}
from seriesless
where reads_series and study_id not in (select study_id from series)
    and study_id in (select study_id from {{ ref('int_popest__areas') }})
union all
select {{ popest.issue(
    severity='finding', check='missing_rows', table='postcensal_estimates', area=none,
    date='estimate_date', cause='skipped_year',
    problem='No area has {measure} between {previous_date} and {estimate_date}.',
    remedy='Add the missing year if there is one; no estimate is made for it.'
) }}
from dates
where estimate_date > {{ popest.add_months('previous_date', 20) }}
union all
select distinct {{ popest.issue(
    severity='finding', check='closing_estimate_inferred', table='postcensal_estimates', area=none,
    date='estimate_date', cause='figure',
    problem='The postcensal {measure} at the census of {estimate_date} is {rule}.',
    remedy='Supply it for that date if you have it.'
) }}
from postcensal
where rule in ('interpolated', 'extrapolated')
