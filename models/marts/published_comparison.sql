select
    totals.study_id,
    studies.method,
    totals.area_id,
    areas.area_name,
    areas.level,
    totals.estimate_date,
    totals.measure,
    totals.rounded as estimate,
    published.value as published,
    totals.rounded - published.value as difference,
    100 * (totals.rounded - published.value) / nullif(published.value, 0) as percent_difference,
    areas.is_leaf,
    {{ popest.build_id() }} as build_id
from {{ ref('int_popest__totals') }} as totals
inner join {{ ref('int_popest__measures') }} as published
    on {{ popest.same(['study_id', 'area_id', 'measure'], 'totals', 'published') }}
        and totals.estimate_date = published.figure_date and published.source = 'published'
inner join {{ ref('chk_popest__results_gate') }} as studies on totals.study_id = studies.study_id
inner join {{ ref('int_popest__areas') }} as areas on totals.study_id = areas.study_id and totals.area_id = areas.area_id
