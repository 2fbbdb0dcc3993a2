{{ config(enabled=popest.has_input()) }}

-- The issues as they are shown: with their areas named, their number, and for a question the row
-- of reviewed_warnings that accepts it.
with counted as (
    select * from {{ ref('chk_popest__counted_issues') }}
),

-- A sentence marks up to three areas, each between two of the character 29.
names as (
    select study_id, area_id, area_name from {{ ref('int_popest__listed_areas') }}
    where area_name != area_id
    union all
    select '' as study_id, area_id, min(area_name) as area_name from {{ ref('stg_popest__areas') }}
    where area_name != area_id
    group by area_id
),

-- An issue puts at stake the people of its area, or else of its study.
people as (
    -- depends_on: {{ ref('int_popest__figures') }}
    {% if not var('popest_inputs_only', false) %}
    select study_id, area_id, max(rounded) as people from {{ ref('int_popest__totals') }}
    where measure = 'population'
    {% else %}
    select study_id, area_id, max(population) as people from {{ ref('int_popest__figures') }}
    {% endif %}
    group by study_id, area_id
),

sizes as (
    select study_id, area_id, people from people
    union all
    select study_id, '' as area_id, max(people) as people from people
    group by study_id
),

-- Without a value to tell it by, an issue is accepted by its cause.
shown as (
    select
        *,
        case when not has_many_areas then area_id end as only_area_id,
        case when last_date = issue_date then issue_date end as only_date,
        case when has_one_file then source_file end as only_file,
        case when value is null and cause != '' then cause else check_name end as name
    from counted
),

written as (
    select
        *,
        ''
        {% for column in ['study_id', 'name', 'only_area_id', 'only_date', 'only_file', 'value'] %}
        || {{ popest.csv_cell(column) }} || ','
        {% endfor %}
            as as_row
    from shown
)

select
    counted.severity,
    counted.check_name,
    counted.study_id,
    counted.only_area_id as area_id,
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
                then ', up to ' || counted.last_date || '.'
            when counted.occurrences > 1 then '.'
            else ''
        end
    ) as problem,
    case
        when counted.severity = 'finding' and counted.cause = 'figure' and studies.is_implied
            then 'Nothing need be done about a published figure.'
        else counted.remedy
    end as remedy,
    counted.review_reason is not null as is_reviewed,
    counted.review_reason,
    counted.occurrences,
    counted.issue_kind,
    nullif(counted.cause, '') as cause,
    sizes.people,
    case when counted.severity = 'question' then counted.as_row end as acceptance
from written as counted
left join sizes
    on counted.study_id = sizes.study_id and coalesce(counted.only_area_id, '') = sizes.area_id
left join {{ ref('int_popest__studies') }} as studies on counted.study_id = studies.study_id
{% for part in [2, 4, 6] %}
left join names as name_{{ part }}
    on coalesce(counted.study_id, '') = name_{{ part }}.study_id
        and split_part(counted.problem, chr(29), {{ part }}) = name_{{ part }}.area_id
{% endfor %}
