{{ config(enabled=popest.has_input(), materialized='popest_view') }}

-- One fault gives one message. A figure that could not be read is not also missing, and a result
-- that a listed error has spoilt is not also inconsistent. macros/checks/issue.sql has the kinds.
with found as (
    select * from {{ ref('chk_popest__found_issues') }}
),

-- What could not be read or placed, in any area that it would have counted towards.
unread as (
    select found.table_name, found.study_id, found.area_id, found.issue_date from found
    where found.issue_kind = 'unread'
    union
    select found.table_name, crosswalk.study_id, crosswalk.to_area_id as area_id, found.issue_date
    from found
    inner join {{ ref('int_popest__crosswalk') }} as crosswalk
        on found.area_id = crosswalk.area_id
            and coalesce(found.study_id, crosswalk.study_id) = crosswalk.study_id
    where found.issue_kind = 'unread'
),

-- A question or finding that is of no one line may follow from anything unread too.
flagged as (
    select
        *,
        issue_kind in ('gap', 'mismatch', 'shortfall', 'dangling')
        or severity not in ('error', 'info') and source_file is null as may_follow
    from found
),

suspects as (
    select
        issue_kind, study_id, table_name, area_id, issue_date,
        bool_or(cause = 'whole_study') as is_of_study
    from flagged
    where may_follow
    group by issue_kind, study_id, table_name, area_id, issue_date
),

-- Either may be about one area, or about all.
pairs as (
    select
        suspects.*, unread.table_name as unread_table, unread.study_id as unread_study_id,
        unread.issue_date as unread_date
    from suspects
    inner join unread on suspects.area_id = unread.area_id
    union all
    select
        suspects.*, tables.table_name as unread_table, tables.study_id as unread_study_id,
        tables.issue_date as unread_date
    from suspects
    cross join (
        select distinct table_name, study_id, issue_date, area_id is null as is_all from unread
    ) as tables
    where tables.is_all or suspects.area_id is null or suspects.is_of_study
),

-- Totals are made from characteristics, and everything rests on the areas and studies. But a count
-- is not missing for want of an adjustment, nor of another day's count.
follows as (
    select distinct issue_kind, study_id, table_name, area_id, issue_date from pairs
    where coalesce(study_id = unread_study_id, true) and case
            when unread_table is null then true
            when issue_kind = 'dangling' then false
            when issue_kind = 'shortfall' then unread_table = table_name
            when unread_table in ('areas', 'area_changes', 'studies') then true
            when issue_kind = 'gap' and unread_table = 'census_adjustments' then false
            when issue_kind = 'gap' and table_name like 'census%' and issue_date != unread_date
                then false
            else coalesce(split_part(table_name, '_', 1) = split_part(unread_table, '_', 1), true)
        end
),

refused as (
    select distinct study_id from found
    where severity = 'error' and issue_kind != 'symptom'
)

select
    flagged.severity, flagged.check_name, flagged.study_id, flagged.area_id, flagged.issue_date,
    flagged.table_name, flagged.source_file, flagged.source_line, flagged.value, flagged.problem,
    flagged.remedy, flagged.issue_kind, flagged.cause
from flagged
left join follows
    on flagged.issue_kind = follows.issue_kind
        and (flagged.study_id is not distinct from follows.study_id)
        and (flagged.table_name is not distinct from follows.table_name)
        and (flagged.area_id is not distinct from follows.area_id)
        and (flagged.issue_date is not distinct from follows.issue_date)
left join refused on flagged.study_id = refused.study_id
where not (flagged.may_follow and follows.issue_kind is not null)
    and not (flagged.issue_kind = 'symptom' and refused.study_id is not null)
