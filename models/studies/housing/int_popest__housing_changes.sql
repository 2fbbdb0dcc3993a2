{{ config(enabled=popest.reads('housing')) }}
{% set key = ['period_start', 'kind', 'structure'] %}
{% set columns = ['units', 'record_id', 'table_name', 'row_key', 'row_precedence'] %}

-- Each row of housing, the user's or the survey's: the days on which its units fall due, the days
-- for which it is a report, and the reason if the study leaves it out.
with studies as (
    select studies.*, days.estimate_month as last_month, days.estimate_day as last_month_day
    from {{ ref('int_popest__studies') }} as studies
    inner join {{ ref('int_popest__estimate_days') }} as days on studies.study_id = days.study_id
    where studies.reads_housing
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

own as (
    select
        *, 'housing_changes' as table_name, {{ popest.precedence('staged') }} as row_precedence,
        {{ popest.row_key(['area_id', 'change_date'] + key) }} as row_key
    from {{ ref('stg_popest__housing_changes') }} as staged
),

given as (
    {{ popest.study_rows('own', date='change_date', key=key, columns=columns) }}
    union all
    {{ popest.study_rows(
        ref('int_popest__surveyed_permits'), date='change_date', key=key, columns=columns
    ) }}
),

-- Permits without a structure take the lag of single-family homes.
timed as (
    select
        given.*, studies.start_date, studies.end_date, studies.last_month, studies.last_month_day,
        cast(studies.has_fiscal_years as int) as fiscal_days,
        cast(extract(year from given.change_date) as int) as change_year,
        studies.housing_source = 'all'
        or studies.housing_source = 'completions' and given.kind = 'completion' as is_counted,
        case
            when given.kind != 'permit' then 0
            when given.structure = 'two_to_four' then studies.two_to_four_lag
            when given.structure = 'five_plus' then studies.five_plus_lag
            when given.structure = 'mobile_home' then studies.mobile_home_lag
            else studies.single_family_lag
        end as months_to_build,
        case
            when given.kind = 'demolition' then -1
            when given.kind = 'completion' then 1
            when given.structure = 'mobile_home' then studies.mobile_home_share
            else studies.built_share
        end as factor
    from given
    inner join studies on given.study_id = studies.study_id
),

lagged as (
    select
        *,
        {{ popest.add_months('coalesce(period_start, change_date)', 'months_to_build') }} as begins,
        case
            when period_start is null then {{ popest.add_months('change_date', 'months_to_build') }}
            else {{ popest.months_on('change_date', 'months_to_build') }}
        end as ends,
        -- The end of the row's year: the calendar's for a permit, and otherwise the estimate's.
        case
            when kind = 'permit'
                then
                    {{ popest.months_on('make_date(change_year, 12, 31)', 'months_to_build') }}
                    + fiscal_days
            else make_date(
                    change_year
                    + cast(change_date > make_date(change_year, last_month, last_month_day) as int),
                    last_month, last_month_day
                )
        end as year_end
    from timed
),

-- A fiscal year ends with June 30, so a period's July 1 counts after that day's estimate, and its
-- census day after the census. Moving it on by a day does that. One that ends on July 1 stays.
-- Another estimate day takes the place of July 1.
fiscal as (
    select
        *,
        extract(month from begins) = last_month and extract(day from begins) = last_month_day
            as begins_on_the_day,
        extract(month from ends) = last_month and extract(day from ends) = last_month_day
        and ends > begins as ends_on_the_day,
        fiscal_days = 1 and period_start is not null as is_fiscal
    from lagged
),

due as (
    select
        *,
        begins + cast(is_fiscal and (begins_on_the_day or not ends_on_the_day) as int) as first_day,
        greatest(ends, begins) + cast(is_fiscal and not ends_on_the_day as int) as last_day
    from fiscal
)

-- A list of single days is a report for each year that it has a day in.
select
    study_id, area_id, supplied_area_id, change_date, period_start, kind, structure, record_id,
    units * share * factor as units, months_to_build, first_day, last_day, is_counted, table_name,
    row_key, row_precedence as precedence, source_file, source_line,
    case
        when period_start is null then {{ popest.add_months('year_end', -12) }} else first_day - 1
    end as reported_after,
    case when period_start is null then year_end else last_day end as reported_until,
    case
        when not is_counted then 'housing_source'
        when last_day <= start_date or first_day > end_date then 'date_not_read'
    end as reason
from due
