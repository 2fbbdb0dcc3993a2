{% set checks = [
    'chk_popest__values', 'chk_popest__rows', 'chk_popest__geography', 'chk_popest__censuses', 'chk_popest__figures',
    'chk_popest__series', 'chk_popest__controls', 'chk_popest__cells', 'chk_popest__housing', 'chk_popest__unused',
    'int_popest__arizona_oeo_checks', 'int_popest__alaska_dolwd_checks',
] %}

with issues as (
    select
        severity, check_name, cast(null as string) as study_id, cast(null as string) as area_id,
        cast(null as date) as issue_date, table_name, source_file, source_line, value, problem, remedy
    from {{ ref('stg_popest__input_files') }}
    {% for check in checks %}
    union all
    select * from {{ ref(check) }}
    {% endfor %}
)

{{ popest.with_reviews('issues') }}
