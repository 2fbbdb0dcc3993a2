{{ config(enabled=popest.has_input()) }}

select
    ranges.study_id,
    ranges.area_id,
    ranges.estimate_date,
    {{ popest.date_kind('ranges.estimate_date') }} as date_kind,
    ranges.estimate,
    ranges.low,
    ranges.high,
    ranges.from_study_id,
    ranges.from_areas,
    ranges.has_few_errors,
    ranges.is_of_other_method,
    {{ popest.build_id() }} as build_id
from {{ ref('int_popest__ranges') }} as ranges
inner join {{ ref('chk_popest__gate') }} as studies on ranges.study_id = studies.study_id
