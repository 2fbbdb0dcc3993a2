{{ config(enabled=popest.has_input()) }}
{% set checks = [
    'inputs', 'methods', 'benching', 'steps', 'control_effects', 'totals', 'rows', 'links',
] %}
{% set optional = {'leaf_cells': 'raking', 'unscaled_cells': 'scaled_cells'} %}

with found as (
    {% for name in checks %}
    {{ 'union all' if not loop.first }}
    select * from {{ ref('chk_popest__' ~ name) }}
    {% endfor %}
    {% for output, name in optional.items() if popest.is_given(output) %}
    union all
    select * from {{ ref('chk_popest__' ~ name) }}
    {% endfor %}
),

classed as (
    select
        *,
        check_name in (
            'series_gap', 'missing_census', 'missing_series', 'missing_estimate', 'missing_housing',
            'missing_indicator', 'missing_age_group', 'missing_study'
        ) and source_file is null or check_name in ('missing_series', 'missing_study') as is_gap,
        severity = 'error' and (
            check_name in (
                'unreadable_value', 'duplicate_row', 'input_dir', 'unreadable_file', 'unknown_file',
                'unknown_layout', 'missing_column', 'unknown_column', 'repeated_column',
                'ragged_line', 'totals_among_cells', 'invalid_description', 'unused_counts'
            )
            or check_name = 'limit' and table_name is null
            or check_name like 'ambiguous%' or value is not null
            and check_name in ('missing_value', 'negative_value', 'unknown_area')
            or check_name = 'unknown_category' and coalesce(study_id, area_id) is not null
            or table_name = 'area_changes' and check_name != 'shares_do_not_add_up'
        ) as is_unread
    from found
),

-- What could not be read or placed, in any area that it would have counted towards.
unread as (
    select classed.table_name, classed.study_id, classed.area_id from classed
    where classed.is_unread
    union
    select classed.table_name, crosswalk.study_id, crosswalk.to_area_id as area_id
    from classed
    inner join {{ ref('int_popest__crosswalk') }} as crosswalk
        on classed.area_id = crosswalk.area_id
            and coalesce(classed.study_id, crosswalk.study_id) = crosswalk.study_id
    where classed.is_unread
),

suspects as (
    select distinct check_name, study_id, table_name, area_id from classed
    where not is_unread and (
            is_gap or severity = 'warning' and source_file is null or check_name in (
                'margins_disagree', 'area_in_no_study', 'shares_do_not_add_up', 'unknown_study'
            )
        )
),

-- Either may be about one area, or about all.
pairs as (
    select suspects.*, unread.table_name as unread_table, unread.study_id as unread_study_id
    from suspects
    inner join unread on suspects.area_id = unread.area_id
    union all
    select suspects.*, tables.table_name as unread_table, tables.study_id as unread_study_id
    from suspects
    cross join (
        select distinct table_name, study_id, area_id is null as is_all from unread
    ) as tables
    where tables.is_all or suspects.area_id is null
),

-- Totals are made from characteristics, and everything rests on the areas and studies.
follows as (
    select distinct check_name, study_id, table_name, area_id from pairs
    where coalesce(study_id = unread_study_id, true) and case
            when unread_table is null then true
            when check_name = 'unknown_study' then false
            when check_name = 'shares_do_not_add_up' then unread_table = 'area_changes'
            when unread_table in ('areas', 'area_changes', 'studies') then true
            else coalesce(split_part(table_name, '_', 1) = split_part(unread_table, '_', 1), true)
        end
),

-- One fault gives one message. A figure that could not be read is not also missing, and a result
-- that a listed error has spoilt is not also inconsistent.
causes as (
    select classed.*
    from classed
    left join follows
        on classed.check_name = follows.check_name
            and (classed.study_id is not distinct from follows.study_id)
            and (classed.table_name is not distinct from follows.table_name)
            and (classed.area_id is not distinct from follows.area_id)
    where follows.check_name is null and not (
            classed.check_name in ('inconsistent_result', 'people_lost')
            and classed.study_id in (
                select study_id from classed
                where severity = 'error' and study_id is not null
                    and check_name not in ('inconsistent_result', 'people_lost')
            )
        )
),

reviewed as (
    select
        causes.severity, causes.check_name, causes.study_id, causes.area_id, causes.issue_date,
        causes.table_name, causes.source_file, causes.source_line, causes.value, causes.problem,
        causes.remedy,
        causes.is_gap or causes.check_name like 'unused%' or causes.check_name in (
            'assumed_whole', 'no_housing_changes', 'area_in_no_study'
        ) as is_countable,
        min(reviews.reason) as review_reason
    from causes
    left join {{ ref('stg_popest__reviewed_warnings') }} as reviews
        on causes.severity = 'warning' and causes.check_name = reviews.check_name
            and (reviews.study_id is null or causes.study_id = reviews.study_id)
            and (reviews.area_id is null or causes.area_id = reviews.area_id)
            and (reviews.issue_date is null or causes.issue_date = reviews.issue_date)
    group by
        causes.severity, causes.check_name, causes.study_id, causes.area_id, causes.issue_date,
        causes.table_name, causes.source_file, causes.source_line, causes.value, causes.problem,
        causes.remedy, causes.is_gap
),

-- Things missing or unused have one cause if they are of one area, or of more than three that
-- share a date. Dates on which the same areas lack something have one cause too.
kinds as (
    select
        *,
        concat_ws(
            chr(31), check_name, study_id, table_name, value, split_part(remedy, '. ', 1),
            review_reason
        ) as kind,
        concat_ws(
            chr(31), severity, area_id, cast(issue_date as string), source_file,
            cast(source_line as string), problem, remedy
        ) as whole_text
    from reviewed
),

on_dates as (
    select *, dense_rank() over (partition by kind, issue_date order by area_id) as area_number
    from kinds
),

with_causes as (
    select
        *,
        case
            when not is_countable then whole_text
            when max(area_number) over same_date > 3
                then
                    concat_ws(
                        chr(31), min(area_id) over same_date, max(area_id) over same_date,
                        cast(max(area_number) over same_date as string)
                    )
            else coalesce(area_id, problem)
        end as cause
    from on_dates
    window same_date as (partition by kind, issue_date)
),

counted as (
    select
        *,
        count(*) over same_cause as occurrences,
        coalesce(min(area_id) over same_cause != max(area_id) over same_cause, false)
            as has_many_areas,
        max(area_number) over same_cause as areas,
        max(issue_date) over same_cause as last_date,
        row_number() over (partition by kind, cause order by issue_date, area_id, problem) as place
    from with_causes
    window same_cause as (partition by kind, cause)
),

-- A sentence marks up to three areas, each between two of the character 29.
names as (
    select study_id, area_id, area_name from {{ ref('int_popest__listed_areas') }}
    where area_name != area_id
    union all
    select '' as study_id, area_id, min(area_name) as area_name from {{ ref('stg_popest__areas') }}
    where area_name != area_id
    group by area_id
)

select
    counted.severity,
    counted.check_name,
    counted.study_id,
    case when not counted.has_many_areas then counted.area_id end as area_id,
    counted.issue_date,
    counted.table_name,
    counted.source_file,
    counted.source_line,
    counted.value,
    concat(
        split_part(counted.problem, chr(29), 1),
        {% for part in [2, 4, 6] %}
        coalesce(
            name_{{ part }}.area_name || ' (' || name_{{ part }}.area_id || ')',
            split_part(counted.problem, chr(29), {{ part }})
        ),
        split_part(counted.problem, chr(29), {{ part + 1 }}),
        {% endfor %}
        case
            when counted.has_many_areas then {{ popest.sentence(
                ' It is one of {#occurrences} such, in {#areas} areas', is_prose=true
            ) }}
            when counted.occurrences > 1
                then {{ popest.sentence(' It is one of {#occurrences} such', is_prose=true) }}
            else ''
        end,
        case
            when counted.last_date > counted.issue_date
                then ', up to ' || cast(counted.last_date as string) || '.'
            when counted.occurrences > 1 then '.'
            else ''
        end
    ) as problem,
    counted.remedy,
    counted.review_reason is not null as is_reviewed,
    counted.review_reason,
    counted.occurrences
from counted
{% for part in [2, 4, 6] %}
left join names as name_{{ part }}
    on coalesce(counted.study_id, '') = name_{{ part }}.study_id
        and split_part(counted.problem, chr(29), {{ part }}) = name_{{ part }}.area_id
{% endfor %}
where counted.place = 1
