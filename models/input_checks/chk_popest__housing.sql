{{ config(enabled=popest.reads('housing')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
    where reads_housing and not takes_stock
),

areas as (
    select * from {{ ref('int_popest__areas') }}
),

counted as (
    select distinct changes.study_id, changes.area_id
    from {{ ref('int_popest__housing_changes') }} as changes
    inner join {{ ref('int_popest__housing_periods') }} as periods
        on {{ popest.same_period('changes', 'change_date', 'period_start') }}
    inner join areas on changes.study_id = areas.study_id and changes.area_id = areas.area_id
    where areas.is_leaf and periods.is_counted
),

spans as (
    select distinct
        study_id, extract(year from coalesce(period_start, change_date)) as first_year,
        extract(year from change_date) as last_year
    from {{ ref('int_popest__housing_changes') }}
),

-- A study that rests on permits needs those from before the census that fall due after it.
first_years as (
    select
        studies.study_id, studies.end_date,
        case
            when bool_or(changes.kind = 'permit') and not bool_or(changes.kind = 'completion')
                then min(extract(year from {{ popest.add_months(
                    'studies.start_date', '-(' ~ popest.months_to_build('changes', 'studies') ~ ')'
                ) }}))
            else min(extract(year from studies.start_date)) + 1
        end as first_year
    from studies
    inner join {{ ref('int_popest__housing_changes') }} as changes
        on studies.study_id = changes.study_id
    where studies.study_id in (select counted.study_id from counted)
    group by studies.study_id, studies.end_date
),

empty_years as (
    select first_years.study_id, first_years.first_year + years.id as calendar_year
    from first_years
    cross join {{ popest.numbers_below(101) }} as years (id)
    left join spans
        on first_years.study_id = spans.study_id
            and first_years.first_year + years.id between spans.first_year and spans.last_year
    where first_years.first_year + years.id < extract(year from first_years.end_date)
        and spans.study_id is null
)

select {{ popest.issue(
    severity='error', check='missing_housing', table='housing_changes',
    kind='gap',
    problem='No housing change counts towards this study.',
    remedy='Add completions, or set housing_source to all in studies to count permits and '
        'demolitions. For units by year in postcensal_estimates, set it to stock.'
) }}
from studies
where study_id not in (select study_id from counted)
union all
select {{ popest.issue(
    severity='finding', check='missing_rows', table='housing_changes', kind='gap',
    cause='no_housing_changes',
    problem='{area_id} has no housing changes, so its stock stays the same.',
    remedy='Add them, or a row of 0 units to say that there were none.'
) }}
from areas
where is_leaf and study_id in (select study_id from counted)
    and not exists (
        select 1 from counted
        where counted.study_id = areas.study_id and counted.area_id = areas.area_id
    )
union all
select {{ popest.issue(
    severity='question', check='missing_rows', table='housing_changes', area=none,
    value='{calendar_year}', cause='skipped_year',
    problem='No area has a housing change in {calendar_year}, so the stock lacks what that year added.',
    remedy='Add the rows or the permit file of that year.'
) }}
from empty_years
union all
select {{ popest.issue(
    severity='error', check='dates_out_of_order', table='housing_changes', date='change_date',
    value='{period_start}', located=true,
    problem='period_start is after change_date.',
    remedy='Correct the dates.'
) }}
from {{ ref('stg_popest__housing_changes') }}
where period_start > change_date
union all
select {{ popest.issue(
    severity='error', check='missing_value', table='housing_changes', date='change_date',
    located=true,
    problem='The permit has no structure, so its lag is not known.',
    remedy='Give its structure.'
) }}
from {{ ref('stg_popest__housing_changes') }}
where kind = 'permit' and structure is null and {{ popest.is_readable('problems') }}
