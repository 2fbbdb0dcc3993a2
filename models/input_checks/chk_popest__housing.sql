{{ config(enabled=popest.reads('housing')) }}

-- The days of a study for which housing is not reported.
with studies as (
    select * from {{ ref('int_popest__studies') }}
    where reads_housing and not takes_stock
),

leaves as (
    select study_id, area_id from {{ ref('int_popest__areas') }}
    where is_leaf
),

counted as (
    select changes.*
    from {{ ref('int_popest__housing_changes') }} as changes
    inner join leaves on changes.study_id = leaves.study_id and changes.area_id = leaves.area_id
    where changes.is_counted
),

reports as (
    select distinct study_id, area_id, kind, months_to_build, reported_after, reported_until
    from counted
    where kind != 'demolition' and coalesce(structure, '') != 'mobile_home'
),

-- A report of permits is of every structure, so it counts at each lag that the study's have.
lags as (
    select
        counted.study_id, coalesce(permits.months_to_build, 0) as months,
        bool_or(counted.kind = 'completion' and counted.reason is null) as has_completions
    from counted
    left join (
        select distinct study_id, months_to_build from reports
        where kind = 'permit'
    ) as permits on counted.study_id = permits.study_id
    group by counted.study_id, coalesce(permits.months_to_build, 0)
),

lagged as (
    select
        reports.*, lags.months,
        case when reports.kind = 'permit' then lags.months - reports.months_to_build else 0 end
            as months_later
    from reports
    inner join lags on reports.study_id = lags.study_id
),

-- The study as a whole is the area with no id. Each list ends with the study's last day.
spans as (
    select
        lagged.study_id, case when scopes.id = 0 then lagged.area_id else '' end as area_id,
        lagged.months, {{ popest.months_on('reported_after', 'months_later') }} as reported_after,
        {{ popest.months_on('reported_until', 'months_later') }} as reported_until
    from lagged
    cross join {{ popest.numbers_below(2) }} as scopes (id)
    union
    select
        lags.study_id, areas.area_id, lags.months, studies.end_date as reported_after,
        studies.end_date as reported_until
    from lags
    inner join studies on lags.study_id = studies.study_id
    inner join (
        select study_id, area_id from leaves
        union all
        select study_id, '' as area_id from studies
    ) as areas on lags.study_id = areas.study_id
),

gaps as (
    select
        spans.study_id, spans.area_id, studies.start_date, studies.end_date, lags.has_completions,
        case when lags.has_completions then 0 else -spans.months end as months_back,
        least(spans.reported_after, studies.end_date) as gap_until,
        greatest(studies.start_date, max(spans.reported_until) over (
            partition by spans.study_id, spans.area_id, spans.months
            order by spans.reported_after, spans.reported_until
            rows between unbounded preceding and 1 preceding
        )) as gap_after
    from spans
    inner join studies on spans.study_id = studies.study_id
    inner join lags on spans.study_id = lags.study_id and spans.months = lags.months
),

-- A few days are what is left where periods are written in two ways. Many offices begin their
-- completions with the first July.
months as (
    select
        study_id, area_id, {{ popest.days_between('gap_after', 'gap_until') }} as days,
        substr({{ popest.as_text(popest.add_months('(gap_after + 1)', 'months_back')) }}, 1, 7)
            as first_month,
        substr({{ popest.as_text(popest.add_months('(gap_until - 1)', 'months_back')) }}, 1, 7)
            as last_month,
        has_completions and gap_until <= start_date + 92 and gap_until < end_date as is_opening
    from gaps
    where gap_until > gap_after + 7
),

of_studies as (
    select
        study_id, min(first_month) as first_month, max(last_month) as last_month,
        {{ popest.asked_if('not bool_and(is_opening)') }}
    from months
    where area_id = ''
    group by study_id, substr(first_month, 1, 4)
),

of_areas as (
    select
        study_id, area_id, min(first_month) as first_month,
        {{ popest.min_by('last_month', 'first_month') }} as last_month
    from months
    where area_id != '' and days >= 360 and not exists (
            select 1 from months as whole
            where whole.study_id = months.study_id and whole.area_id = ''
                and whole.first_month = months.first_month and whole.last_month = months.last_month
        )
    group by study_id, area_id
)

select {{ popest.issue(
    severity='error', check='missing_housing', table='housing_changes',
    kind='gap',
    problem='No housing change counts towards this study.',
    remedy='Add completions, or set housing_source to all in studies to count permits and '
        'demolitions. For units by year in postcensal_estimates, set it to stock.'
) }}
from studies
where study_id not in (select study_id from lags)
union all
select {{ popest.issue(
    severity='{gravity}', check='missing_rows', table='housing_changes', area=none,
    value='{first_month}', cause='skipped_year',
    problem='No area has completions or permits from {first_month} to {last_month}, so nothing is '
        'taken to be built by them.',
    remedy='Add the rows or the permit file of those months, or a row of 0 units for them.'
) }}
from of_studies
union all
select {{ popest.issue(
    severity='finding', check='missing_rows', table='housing_changes', kind='gap',
    cause='no_housing_changes',
    problem='{area_id} has no completions or permits from {first_month} to {last_month}.',
    remedy='Add them, or a row of 0 units to say that there were none.'
) }}
from of_areas
