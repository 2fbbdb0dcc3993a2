{{ config(enabled=popest.runs('components'), tags='components') }}

-- The indicators that the method reads. A parent's are compared with the sums of its leaves.
with spans as (
    select study_id, min(previous_date) + 1 as first_date, max(estimate_date) as last_date
    from {{ ref('int_popest__components_1_flows') }}
    group by study_id
)

select
    spans.study_id, 'indicators' as table_name, areas.area_id, kinds.measure as kind,
    spans.first_date, spans.last_date
from spans
inner join {{ ref('int_popest__areas') }} as areas on spans.study_id = areas.study_id
cross join {{ popest.each_measure(popest.demographic_components() | list) }} as kinds
