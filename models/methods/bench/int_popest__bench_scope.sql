{{ config(enabled=popest.runs('bench') and popest.reads('indicators'), tags='bench') }}

-- The components that account for a carried series.
select
    flows.study_id, 'indicators' as table_name, flows.area_id, kinds.measure as kind,
    min(flows.previous_date) + 1 as first_date, max(flows.estimate_date) as last_date
from {{ ref('int_popest__bench_flows') }} as flows
cross join {{ popest.each_measure(popest.demographic_components() | list) }} as kinds
where flows.births is not null
group by flows.study_id, flows.area_id, kinds.measure
