{{ config(enabled=popest.runs('components'), tags='components') }}

-- What the years lack, and the rows that may not be of the days that they are counted for.
with flows as (
    select * from {{ ref('int_popest__components_1_flows') }}
),

made as (
    select * from flows
    where year_number > 0 and previous_date < estimate_date
),

unstarted as (
    select flows.*
    from flows
    left join {{ ref('int_popest__figures') }} as given
        on flows.study_id = given.study_id and flows.area_id = given.area_id
            and flows.estimate_date = given.figure_date and given.source = 'postcensal'
    where flows.year_number = 0 and given.population is null
),

own_rows as (
    select * from {{ ref('int_popest__indicators') }}
    where not is_from_agency
        and indicator in ({{ popest.literals(popest.demographic_components()) }})
),

reports as (
    select
        years.study_id, own_rows.area_id, own_rows.indicator, years.previous_date,
        years.estimate_date, count(*) as reports, sum(own_rows.value) as value,
        years.previous_date = {{ popest.add_months('years.estimate_date', -12) }} as is_whole_year,
        bool_and(extract(day from own_rows.indicator_date) = 1) as is_on_firsts,
        max(own_rows.indicator_date) as last_report,
        count(*) = 13 or count(*) in (2, 3)
        and max(own_rows.indicator_date) < min(own_rows.indicator_date) + 25 as is_doubled,
        {{ popest.location(rows='own_rows') }}
    from (select distinct study_id, previous_date, estimate_date from made) as years
    inner join own_rows
        on years.study_id = own_rows.study_id and years.previous_date < own_rows.indicator_date
            and years.estimate_date >= own_rows.indicator_date
    group by
        years.study_id, own_rows.area_id, own_rows.indicator, years.previous_date,
        years.estimate_date
),

-- Twelve reports in one year, or of one area, show that five in another are not all.
compared as (
    select
        *,
        greatest(
            max(case when is_whole_year then reports end)
                over (partition by study_id, area_id, indicator),
            case
                when reports > 1
                    then max(reports) over (partition by study_id, indicator, estimate_date)
            end,
            case when reports between 5 and 11 then 12 end
        ) as usual_reports,
        max(abs(value)) over (partition by study_id, area_id, indicator) as largest_year,
        case
            when is_whole_year then 1
            else {{ popest.days_between('previous_date', 'estimate_date') }} / 365.25
        end as years
    from reports
    where not is_doubled
),

-- The months after a census have about as many births as a whole year that the rows give.
overfull as (
    select
        reports.study_id, reports.previous_date, reports.estimate_date,
        {{ popest.location(rows='reports') }}
    from reports
    inner join own_rows as other_year
        on reports.study_id = other_year.study_id and reports.area_id = other_year.area_id
            and reports.indicator = other_year.indicator and other_year.indicator_date in (
                {{ popest.add_months('reports.last_report', 12) }},
                {{ popest.add_months('reports.last_report', -12) }}
            )
    where reports.indicator = 'births' and reports.reports = 1
        and reports.estimate_date < {{ popest.add_months('reports.previous_date', 6) }}
        and not exists (
            select 1 from own_rows as beside
            where beside.study_id = reports.study_id and beside.area_id = reports.area_id
                and beside.indicator = 'births' and beside.indicator_date != reports.last_report
                and beside.indicator_date > {{ popest.add_months('reports.last_report', -7) }}
                and beside.indicator_date < {{ popest.add_months('reports.last_report', 7) }}
        )
    group by reports.study_id, reports.previous_date, reports.estimate_date
    having sum(reports.value) > greatest(0.75 * sum(other_year.value), 20)
),

parents as (
    select reports.*, sum(leaves.value) as of_leaves
    from reports
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on reports.study_id = lineage.study_id and reports.area_id = lineage.ancestor_id
    inner join reports as leaves
        on lineage.study_id = leaves.study_id and lineage.area_id = leaves.area_id
            and reports.indicator = leaves.indicator
            and reports.estimate_date = leaves.estimate_date
    where lineage.distance > 0
        and (leaves.study_id, leaves.area_id) in (select study_id, area_id from flows)
    group by
        reports.study_id, reports.area_id, reports.indicator, reports.previous_date,
        reports.estimate_date, reports.reports, reports.value, reports.is_whole_year,
        reports.is_on_firsts, reports.is_doubled, reports.last_report, reports.source_file,
        reports.source_line
)

select {{ popest.issue(
    severity='error', check='missing_indicator', table='indicators', date='estimate_date',
    kind='gap',
    problem="{area_id} has no {case when births is null then 'births' when deaths is null then "
        "'deaths' else 'whole migration' end} after {previous_date} and up to {estimate_date}.",
    remedy='Give births, deaths, and net_migration or both domestic_migration and '
        'international_migration, dated by the last day that they cover. If one is none, give 0.'
) }}
from made
where change is null
union all
select {{ popest.issue(
    severity='error', check='conflicting_values', table='indicators', date='estimate_date',
    problem='Up to {estimate_date}, the net_migration of {area_id} is {#migration_gap} off its '
        'domestic_migration and international_migration together.',
    remedy='Correct one of them, or remove net_migration.'
) }}
from made
where abs(migration_gap) > 1
union all
select {{ popest.issue(
    severity='error', check='missing_estimate', table='postcensal_estimates', date='estimate_date',
    kind='gap', cause='no_total',
    problem='{area_id} has no population for {estimate_date}, which the series starts from.',
    remedy='Add it. To start from the census, give its date as series_from in studies.'
) }}
from unstarted
union all
select {{ popest.issue(
    severity='question', check='missing_rows', table='indicators', date='estimate_date',
    located=true, kind='gap', cause='few_reports',
    problem='Up to {estimate_date}, {area_id} has {#reports} row(s) of {indicator} where '
        '{#floor(usual_reports * years + 0.5)} are expected. They are taken for the whole period.',
    remedy='Add the others, with 0 where there were none.'
) }}
from compared
where reports < floor(usual_reports * years + 0.5)
    and (reports > 1 or abs(value) < largest_year * years / 2)
union all
select {{ popest.issue(
    severity='question', check='counted_twice', table='indicators', date='estimate_date',
    located=true, kind='unused', cause='year_given_twice',
    problem='Up to {estimate_date}, {area_id} has {#reports} rows of {indicator}, of which one may '
        'repeat the others. All are added up.',
    remedy='Keep one row for each month, quarter or year.'
) }}
from reports
where is_doubled
union all
select {{ popest.issue(
    severity='question', check='assumed_day', table='indicators', area=none, located=true,
    cause='first_of_period',
    problem='The components are dated on the first of a month. One of the day of an estimate is '
        'counted as having happened by that day.',
    remedy='Date each by the last day that it covers, such as 2021-06-30.'
) }}
from (
    select study_id, {{ popest.location() }} from reports
    where reports > 1 and is_on_firsts and last_report = estimate_date
    group by study_id
) as dated_by_firsts
union all
select {{ popest.issue(
    severity='question', check='assumed_day', table='indicators', area=none, date='estimate_date',
    located=true, cause='year_in_months',
    problem='The births from {previous_date} to {estimate_date} are as many as in a whole year. '
        'All are counted.',
    remedy='Give only the births, deaths and migration of those months.'
) }}
from overfull
union all
select {{ popest.issue(
    severity='question', check='figures_disagree', table='indicators', date='estimate_date',
    located=true, kind='mismatch', cause='parent_differs',
    problem='Up to {estimate_date}, {area_id} has {#value} {indicator}, but its leaves have '
        '{#of_leaves}, and theirs are used.',
    remedy='Check for an area that is left out.'
) }}
from parents
where {{ popest.is_miss('value', 'of_leaves') }}
