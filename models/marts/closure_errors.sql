{{ config(enabled=popest.has_input()) }}

select
    errors.study_id,
    studies.method,
    errors.area_id,
    areas.area_name,
    areas.level,
    errors.census_date,
    {{ popest.date_kind('errors.census_date') }} as date_kind,
    errors.measure,
    errors.postcensal,
    errors.census,
    errors.error,
    errors.percent_error,
    errors.opening_census,
    areas.is_leaf,
    {{ popest.build_id() }} as build_id
from {{ ref('int_popest__closure_errors') }} as errors
inner join {{ ref('chk_popest__gate') }} as studies on errors.study_id = studies.study_id
inner join {{ ref('int_popest__areas') }} as areas
    on errors.study_id = areas.study_id and errors.area_id = areas.area_id
