{{ config(enabled=popest.runs('components'), tags='components') }}

-- What each leaf's population is made of on each date, by cause.
with years as (
    select * from {{ ref('int_popest__components_4_carried') }}
),

later_years as (
    select * from years
    where not is_first
),

entries as (
    {{ popest.component_entries('later_years') }}
    union all
    select study_id, area_id, estimate_date, 'base', case when is_first then base else 0 end
    from years
    union all
    select
        study_id, area_id, estimate_date, 'revision',
        case when is_first then value - base else 0 end
    from years
    union all
    select study_id, area_id, estimate_date, 'correction', correction from years
    union all
    select study_id, area_id, estimate_date, 'control', controlled from years
)

{{ popest.population_parts('entries') }}
