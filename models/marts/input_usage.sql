{{ config(enabled=popest.has_input()) }}

with studies as (
    select studies.*
    from {{ ref('int_popest__studies') }} as studies
    inner join {{ ref('chk_popest__gate') }} as gate on studies.study_id = gate.study_id
),

notes as (
    select *, case when check_name = 'partly_read' then cast(value as bigint) else 0 end as lines
    from {{ ref('stg_popest__input_files') }}
),

batches as (
    select
        table_name, coalesce(source_file, table_name) as source, study_id, mart_study_id,
        source_series, sum(row_count) as row_count
    from {{ ref('int_popest__input_rows') }}
    group by table_name, coalesce(source_file, table_name), study_id, mart_study_id, source_series
),

offered as (
    select
        studies.study_id, batches.table_name, batches.source,
        sum(batches.row_count) as rows_read,
        sum(case
            when {{ popest.serves_or_precedes('batches', 'studies') }} then batches.row_count
            else 0
        end) as rows_offered
    from batches
    cross join studies
    group by studies.study_id, batches.table_name, batches.source
),

usage as (
    select *, coalesce(source_file, table_name) as source from {{ ref('int_popest__row_usage') }}
),

found as (
    select
        study_id, table_name, source, sum(row_count) as rows_found,
        sum(case when reason is null then row_count else 0 end) as rows_used
    from usage
    group by study_id, table_name, source
),

counted as (
    select
        offered.*,
        coalesce(found.rows_found, 0) as rows_found,
        coalesce(found.rows_used, 0) as rows_used
    from offered
    left join found
        on offered.study_id = found.study_id and offered.table_name = found.table_name
            and offered.source = found.source
),

unused as (
    select study_id, table_name, source, reason, kind, unread_columns, row_count from usage
    where reason is not null
    union all
    select study_id, table_name, source, 'other_study', null, null, rows_read - rows_offered
    from counted
    union all
    select study_id, table_name, source, 'outside_study', null, null, rows_offered - rows_found
    from counted
),

each_reason as (
    select
        study_id, table_name, source, reason,
        {{ popest.sentence('{why} ({#sum(row_count)})', is_prose=true) }} as counted_reason,
        row_number() over (partition by study_id, table_name, source, reason order by why) as place
    from (select *, {{ popest.reason_sentence() }} as why from unused) as worded
    where row_count > 0
    group by study_id, table_name, source, reason, why
),

reasons as (
    select
        study_id, table_name, source, {{ popest.sorted_list('counted_reason') }} as reasons,
        {{ popest.sorted_list('case when place = 1 then reason end') }} as codes
    from each_reason
    group by study_id, table_name, source
),

unread_columns as (
    select study_id, table_name, source, {{ popest.pieces('names', "', '") }} as name
    from (
        select distinct study_id, table_name, source, unread_columns as names from usage
        where reason is null or reason = 'measures_not_read'
        union all
        select counted.study_id, counted.table_name, counted.source, notes.value as names
        from counted
        inner join notes
            on counted.source = notes.source_file and counted.table_name = notes.table_name
        where notes.check_name = 'ignored_column'
        union all
        select counted.study_id, counted.table_name, counted.source, unknown.names
        from counted
        inner join ({{ popest.unknown_columns() }}) as unknown
            on counted.table_name = unknown.table_name
    ) as lists
),

left_out as (
    select study_id, table_name, source, {{ popest.sorted_list('name') }} as names
    from (select distinct study_id, table_name, source, name from unread_columns) as each_name
    group by study_id, table_name, source
),

inferred as (
    select table_name, source, {{ popest.sorted_list('problem', ' ') }} as readings
    from (
        select distinct table_name, coalesce(source_file, table_name) as source, problem
        from {{ ref('chk_popest__issues') }}
        where issue_kind = 'inferred'
    ) as each_reading
    group by table_name, source
)

select
    counted.study_id,
    counted.source,
    counted.table_name,
    cast(counted.rows_read as bigint) as rows_read,
    cast(counted.rows_used as bigint) as rows_used,
    cast(counted.rows_read - counted.rows_used as bigint) as rows_unused,
    reasons.reasons,
    left_out.names as columns_left_out,
    inferred.readings as inferred,
    reasons.codes as reason_codes,
    cast(counted.rows_offered as bigint) as rows_for_study,
    {{ popest.build_id() }} as build_id
from counted
left join reasons
    on counted.study_id = reasons.study_id and counted.table_name = reasons.table_name
        and counted.source = reasons.source
left join left_out
    on counted.study_id = left_out.study_id and counted.table_name = left_out.table_name
        and counted.source = left_out.source
left join inferred on counted.table_name = inferred.table_name and counted.source = inferred.source
union all
select
    studies.study_id, notes.source_file, null, max(notes.lines), 0, max(notes.lines),
    case min(notes.check_name)
        when 'unknown_file' then 'it is neither an input table nor a known layout'
        else min(notes.problem)
    end,
    null, null, min(notes.check_name), 0, {{ popest.build_id() }}
from notes
cross join studies
where notes.issue_kind = 'not_read'
group by studies.study_id, notes.source_file
