{{ config(enabled=popest.has_input()) }}

with usage as (
    select
        *,
        bool_or(reason is null) over same_row as serves_a_study,
        bool_or(reason = 'date_not_read') over same_row as is_of_a_read_table
    from {{ ref('int_popest__row_usage') }}
    window same_row as (partition by table_name, source_file, row_key, names_study)
),

stated as (
    select study_id, housing_source, special_censuses from {{ ref('stg_popest__studies') }}
    where source_series is null
),

-- A row that is left out is asked about, unless its reason is harmless: another row or series takes
-- its place, the study says to leave it, or it is of a running record and lies beyond the study.
-- Without a study_id, it must also be of the study's areas and dates, and serve no other study.
-- The rows of an earlier decade may stay in a table that the next decade's study reads.
meant as (
    select
        usage.study_id, usage.table_name, usage.supplied_area_id, usage.row_date, usage.row_count,
        usage.source_file, usage.source_line, coalesce(usage.reason, 'measure_not_read') as reason,
        usage.kind, usage.unread_columns, usage.facility_id
    from usage
    inner join {{ ref('int_popest__checked_studies') }} as studies
        on usage.study_id = studies.study_id
    left join stated on usage.study_id = stated.study_id
    where not usage.is_from_elsewhere and usage.table_name not like 'published%'
        and usage.table_name not in ('areas', 'studies', 'area_changes', 'reviewed_warnings')
        and case
            when usage.reason is null
                then usage.table_name = 'control_totals' and usage.unread_columns is not null
            when usage.reason in ('replaced', 'other_series') then false
            when usage.reason = 'part_of_merged' and usage.kind = 'decennial' then false
            when usage.reason = 'housing_source' and stated.housing_source is not null then false
            when usage.kind = 'special' and stated.special_censuses = 'unused' then false
            when usage.reason = 'date_not_read' and usage.table_name in (
                    'housing_changes', 'building_permits', 'housing_rates', 'facility_counts',
                    'indicators'
                ) then false
            when usage.reason = 'date_not_read' and usage.table_name like 'postcensal%'
                and not usage.is_in_study then false
            when usage.reason = 'area_not_read' and usage.table_name = 'building_permits' then false
            when usage.names_study then true
            when usage.reason = 'table_not_read' and usage.is_of_a_read_table then false
            when usage.serves_a_study or usage.area_id is null then false
            when usage.table_name = 'census_adjustments'
                then not usage.is_in_study or usage.reason != 'date_not_read'
            when usage.reason = 'date_not_read' and usage.table_name like 'control%'
                then
                    usage.row_date > studies.last_date
                    and usage.row_date <= {{ popest.add_months('studies.last_date', 2) }}
            when usage.reason = 'date_not_read'
                then usage.is_in_study and usage.table_name like 'census%'
            else coalesce(usage.is_in_study, true)
        end
),

unused as (
    select
        study_id, table_name, supplied_area_id as area_id, reason, why, facility_id,
        min(row_date) as row_date, sum(row_count) as row_count, {{ popest.location() }}
    from (select *, {{ popest.reason_sentence() }} as why from meant) as worded
    group by study_id, table_name, supplied_area_id, reason, why, facility_id
),

advised as (
    select
        *,
        case
            when reason = 'outside_study' then 'unused_rows'
            when table_name = 'control_totals' then 'unused_control'
            when table_name in ('housing_changes', 'building_permits') then 'unused_housing'
            else 'unused_rows'
        end as cause,
        case
            when table_name = 'census_characteristics' and reason != 'outside_study'
                and study_id in (
                    select study_id from {{ ref('int_popest__checked_studies') }}
                    where moves_ages and cells = 'unused'
                )
                then
                    'To estimate ages from this census and the one before it, set ages to cohorts '
                    || 'in studies.'
            else {{ popest.reason_advice() }}
        end as advice
    from unused
)

select {{ popest.issue(
    severity='question', check='not_used', table='{table_name}', date='row_date', value='{reason}',
    located=true, kind='unused', cause='{cause}',
    problem="{area_id} has {#row_count} row(s){coalesce(' from ' || row_date, '')}"
        "{coalesce(' for ' || facility_id, '')} not used: {why}.",
    remedy='{advice} If they are for another study, give them its study_id.'
) }}
from advised
union all
select {{ popest.issue(
    severity='finding', check='not_used', table='published_estimates', area=none, located=true,
    cause='not_compared',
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
