{{ config(enabled=popest.has_input()) }}

with usage as (
    select
        *,
        bool_or(reason is null) over (partition by table_name, source_file, row_key, names_study)
            as serves_a_study
    from {{ ref('int_popest__row_usage') }}
),

-- A row is evidently meant for a study if it names it; or if it is of the study's areas and dates,
-- and no other study uses it. An adjustment is always meant for some study.
meant as (
    select
        study_id, table_name, supplied_area_id, row_date, row_count, source_file, source_line,
        coalesce(reason, 'measure_not_read') as reason, kind, unread_columns
    from usage
    where not is_from_elsewhere and table_name not like 'published%'
        and table_name not in ('areas', 'studies', 'area_changes', 'reviewed_warnings')
        and case
            when reason is null then table_name = 'control_totals' and unread_columns is not null
            when reason in ('replaced', 'other_series') then false
            when names_study then true
            when serves_a_study or area_id is null then false
            when table_name = 'census_adjustments'
                then not is_in_study or reason != 'date_not_read'
            when reason = 'date_not_read' then is_in_study and table_name like 'census%'
            else coalesce(is_in_study, true)
        end
),

unused as (
    select
        study_id, table_name, supplied_area_id as area_id, reason, why,
        min(row_date) as row_date, sum(row_count) as row_count, {{ popest.location() }}
    from (select *, {{ popest.reason_sentence() }} as why from meant) as worded
    group by study_id, table_name, supplied_area_id, reason, why
),

advised as (
    select
        *,
        case
            when reason = 'outside_study' then 'unused_rows'
            when table_name = 'control_totals' then 'unused_control'
            when table_name in ('housing_changes', 'building_permits') then 'unused_housing'
            else 'unused_rows'
        end as check_name,
        {{ popest.reason_advice() }} as advice
    from unused
)

select {{ popest.issue(
    severity='warning', check='{check_name}', table='{table_name}', date='row_date', located=true,
    kind='unused', cause='{reason}',
    problem="{area_id} has {#row_count} row(s){coalesce(' from ' || row_date, '')}"
        " not used: {why}.",
    remedy='{advice} If they are for another study, give them its study_id.'
) }}
from advised
union all
select {{ popest.issue(
    severity='warning', check='not_compared', table='published_estimates', area=none, located=true,
    problem='The export has figures for these areas and dates, but no one study of it answers to '
        'this one, so no revision is shown.',
    remedy='Name the one to compare with as previous_study_id in studies.'
) }}
from (
    select study_id, {{ popest.location() }}
    from usage
    where table_name = 'published_estimates' and is_in_study
    group by study_id
    having bool_and(coalesce(reason = 'other_export', false))
) as uncompared
