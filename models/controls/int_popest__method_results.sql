{{ config(enabled=popest.has_input()) }}

with results as (
    {{ popest.from_methods('results') }}
),

issues as (
    select * from {{ ref('chk_popest__methods') }}
)

select * from results
where not exists (
        select 1 from issues
        where issues.study_id = results.study_id and issues.severity = 'error'
    )
