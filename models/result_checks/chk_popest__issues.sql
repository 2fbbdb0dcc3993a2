{{ config(enabled=popest.has_input()) }}

with issues as (
    select * from {{ ref('chk_popest__inputs') }}
    union all
    select * from {{ ref('chk_popest__methods') }}
    union all
    select * from {{ ref('chk_popest__benching') }}
    union all
    select * from {{ ref('chk_popest__steps') }}
    union all
    select * from {{ ref('chk_popest__control_effects') }}
    union all
    select * from {{ ref('chk_popest__households') }}
    {% if popest.is_given('leaf_cells') %}
    union all
    select * from {{ ref('chk_popest__raking') }}
    {% endif %}
    {% if popest.is_given('unscaled_cells') %}
    union all
    select * from {{ ref('chk_popest__scaled_cells') }}
    {% endif %}
    {% if popest.is_given('race_shares') %}
    union all
    select * from {{ ref('chk_popest__races') }}
    {% endif %}
),

reviews as (
    select * from {{ ref('stg_popest__reviewed_warnings') }}
)

select
    issues.severity, issues.check_name, issues.study_id, issues.area_id, issues.issue_date,
    issues.table_name, issues.source_file, issues.source_line, issues.value, issues.problem,
    issues.remedy,
    count(reviews.reason) > 0 as is_reviewed,
    min(reviews.reason) as review_reason
from issues
left join reviews
    on issues.severity = 'warning' and issues.check_name = reviews.check_name
        and (reviews.study_id is null or issues.study_id = reviews.study_id)
        and (reviews.area_id is null or issues.area_id = reviews.area_id)
        and (reviews.issue_date is null or issues.issue_date = reviews.issue_date)
group by
    issues.severity, issues.check_name, issues.study_id, issues.area_id, issues.issue_date,
    issues.table_name, issues.source_file, issues.source_line, issues.value, issues.problem,
    issues.remedy
