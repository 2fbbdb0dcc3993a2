{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- Step 2. The initial estimates are scaled to the state, less its military and group quarters.
with studies as (
    select * from {{ ref('int_popest__alaska_dolwd_studies') }}
),

initial_estimates as (
    select *, initial_estimate as value from {{ ref('int_popest__alaska_dolwd_1_initial') }}
),

controls as (
    select *, false as yields from {{ ref('int_popest__alaska_dolwd_controls') }}
),

lineage as (
    select * from {{ ref('int_popest__ancestors') }}
),

benched as (
    {{ popest.bench_study('initial_estimates', 'controls') }}
),

leaves as (
    select
        areas.study_id, areas.area_id, areas.estimate_date, areas.is_overlay, areas.population,
        areas.initial_estimate, benched.benched as value, benched.control_id,
        studies.area_id as state_id
    from initial_estimates as areas
    inner join studies on areas.study_id = studies.study_id
    inner join benched
        on areas.study_id = benched.study_id and areas.area_id = benched.area_id
            and areas.estimate_date = benched.estimate_date
    where not areas.is_overlay
),

containers as (
    select
        leaves.study_id, lineage.ancestor_id as area_id, leaves.estimate_date,
        sum(leaves.population) as population,
        sum(leaves.initial_estimate) as initial_estimate,
        sum(leaves.value) as value
    from leaves
    inner join lineage on leaves.study_id = lineage.study_id and leaves.area_id = lineage.area_id
    group by leaves.study_id, lineage.ancestor_id, leaves.estimate_date
),

overlays as (
    select
        areas.*,
        containers.value as container_value,
        coalesce(containers.value / nullif(containers.initial_estimate, 0), 1) as container_factor,
        containers.population = sum(areas.population) over (
            partition by areas.study_id, areas.estimate_date, areas.within_area_id, areas.geography
        ) as covers_container
    from initial_estimates as areas
    inner join containers
        on areas.study_id = containers.study_id and areas.within_area_id = containers.area_id
            and areas.estimate_date = containers.estimate_date
)

select
    study_id, area_id, estimate_date, is_overlay, initial_estimate, value,
    case
        when control_id is null then 'no state control'
        when control_id = state_id then 'scaled to the state control'
        else 'scaled to the control of ' || control_id
    end as rule
from leaves
union all
-- A geography that covers the area it lies in is scaled to it. Any other takes that area's factor.
select
    study_id, area_id, estimate_date, is_overlay, initial_estimate,
    case
        when not coalesce(covers_container, false) then initial_estimate * container_factor
        else {{ popest.scale_to(
            'initial_estimate', 'container_value',
            by=['study_id', 'estimate_date', 'within_area_id', 'geography']
        ) }}
    end as value,
    case when covers_container then 'scaled to ' else 'times the control factor of ' end
    || within_area_id as rule
from overlays
