{{ config(enabled=popest.runs('bench') and popest.reads('indicators'), tags='bench') }}

-- A carried series has no base that popest knows, so its first figure is taken as it is given.
with flows as (
    select * from {{ ref('int_popest__bench_flows') }}
),

entries as (
    {{ popest.component_entries('flows') }}
    union all
    select study_id, area_id, estimate_date, 'revision', opening from flows
)

{{ popest.population_parts('entries') }}
