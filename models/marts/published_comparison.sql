{{ config(enabled=popest.has_input()) }}

select
    totals.study_id,
    studies.method,
    totals.area_id,
    areas.area_name,
    areas.level,
    totals.estimate_date,
    {{ popest.date_kind('totals.estimate_date') }} as date_kind,
    totals.measure,
    totals.rounded as estimate,
    published.value as published,
    totals.rounded - published.value as difference,
    100 * (totals.rounded - published.value) / nullif(published.value, 0) as percent_difference,
    areas.is_leaf,
    {{ popest.build_id() }} as build_id
from {{ ref('int_popest__totals') }} as totals
inner join {{ ref('int_popest__measures') }} as published
    on totals.study_id = published.study_id and totals.area_id = published.area_id
        and totals.measure = published.measure
        and totals.estimate_date = published.figure_date and published.source = 'published'
inner join {{ ref('chk_popest__gate') }} as studies on totals.study_id = studies.study_id
inner join {{ ref('int_popest__areas') }} as areas
    on totals.study_id = areas.study_id and totals.area_id = areas.area_id
