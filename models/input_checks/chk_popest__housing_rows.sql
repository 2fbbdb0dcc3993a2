{{ config(enabled=popest.reads('housing')) }}

-- The rows of housing that may count the same units twice, or be of other days than they say.
with counted as (
    select * from {{ ref('int_popest__housing_changes') }}
    where reason is null and units != 0
),

own as (
    select * from counted
    where table_name = 'housing_changes'
),

-- A row without a structure may hold any. One period may begin on the day that another ends.
in_order as (
    select
        own.*,
        max(case when own.period_start is not null then own.change_date end) over (
            partition by own.study_id, own.area_id, own.supplied_area_id, own.kind, structures.name
            order by
                coalesce(own.period_start, own.change_date), own.period_start nulls last,
                own.change_date, own.source_file, own.source_line
            rows between unbounded preceding and 1 preceding
        ) as earlier_end
    from own
    inner join (
        select
            {{ popest.pieces("'single_family two_to_four five_plus mobile_home'", "' '") }} as name
    ) as structures on coalesce(own.structure, structures.name) = structures.name
),

overlaps_found as (
    select study_id, supplied_area_id, kind, change_date, source_file, source_line from in_order
    where earlier_end > period_start or period_start is null and earlier_end >= change_date
    union
    select study_id, supplied_area_id, kind, change_date, {{ popest.location() }} from own
    where period_start is null
    group by study_id, supplied_area_id, kind, change_date, record_id
    having count(structure) between 1 and count(*) - 1
),

-- A spreadsheet turns a month into its first day, and a year is often written as its first or last.
days as (
    select
        study_id, kind, min(change_date) as change_date, {{ popest.location() }},
        case
            when bool_and(extract(day from change_date) = 1)
                and count(distinct extract(month from change_date)) > 2 then 'month or quarter'
            when count(distinct change_date) > 1 and (
                    bool_and({{ popest.as_text('change_date') }} like '%-12-31')
                    or bool_and({{ popest.as_text('change_date') }} like '%-01-01')
                ) then 'year'
        end as period
    from own
    where period_start is null
    group by study_id, kind, source_file
)

select {{ popest.issue(
    severity='question', check='counted_twice', table='housing_changes', area='supplied_area_id',
    date='change_date', located=true, kind='unused', cause='overlapping_periods',
    problem='The {kind}s of {supplied_area_id} up to {change_date} share days with another row. '
        'The two are added, though one may be a total, or cumulative.',
    remedy='Give each day and structure once: remove the total, or start each period where the '
        'last one ends.'
) }}
from overlaps_found
union all
select {{ popest.issue(
    severity='question', check='assumed_day', table='housing_changes', area=none,
    value='{kind}', located=true, cause='period_as_day',
    problem='Every {kind} is dated as {change_date} is, and is counted on that one day, though it '
        'may stand for its {period}.',
    remedy='Write a period as 2021, 2021-Q3 or 2021-07, or give period_start.'
) }}
from days
where period is not null
union all
select {{ popest.issue(
    severity='question', check='counted_twice', table='housing_changes', date='replaced_until',
    located=true, kind='unused', cause='permits_replaced',
    problem="{area_id} has {kind}s beside other permits that fall due by {replaced_until}. "
        "{case doubt when 'day' then 'They are of single days, and are taken to replace the permits "
        "of that whole year' when 'structure' then 'Those have no structure, and are taken for "
        "single-family homes' else 'They are of an area that has merged with the other, and are "
        "taken to replace its permits' end}.",
    remedy='Give each its period_start and structure, or keep one source for that year.'
) }}
from {{ ref('int_popest__replaced_permits') }}
where doubt is not null
union all
select {{ popest.issue(
    severity='finding', check='fallback', table='{table_name}', area=none, located=true,
    cause='permits_without_structure',
    problem='Permits without a structure take the lag of single-family homes.',
    remedy='Give the structure if you have it.'
) }}
from (
    select study_id, table_name, {{ popest.location() }} from counted
    where kind = 'permit' and structure is null
    group by study_id, table_name
) as unstructured
union all
select {{ popest.issue(
    severity='error', check='dates_out_of_order', table='housing_changes', date='change_date',
    value='{period_start}', located=true,
    problem='period_start is after change_date.',
    remedy='Correct the dates.'
) }}
from {{ ref('stg_popest__housing_changes') }}
where period_start > change_date
