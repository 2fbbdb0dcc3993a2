{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- Step 2. The initial estimates are scaled to the state, less its military and group quarters.
with studies as (
    select * from {{ ref('int_popest__alaska_dolwd_studies') }}
),

initial_estimates as (
    select * from {{ ref('int_popest__alaska_dolwd_1_initial') }}
),

own_sums as (
    select
        study_id, estimate_date,
        sum(group_quarters_population) as group_quarters,
        sum(military_population) as military
    from {{ ref('int_popest__alaska_dolwd_facilities') }}
    where not is_overlay
    group by study_id, estimate_date
),

control_totals as (
    select * from {{ ref('int_popest__figures') }}
    where source = 'control'
),

lineage as (
    select * from {{ ref('int_popest__ancestors') }}
),

state_controls as (
    select
        own_sums.study_id, own_sums.estimate_date,
        controls.population
        - coalesce(controls.group_quarters_population, own_sums.group_quarters)
        - coalesce(controls.military_population, own_sums.military) as control
    from own_sums
    inner join studies on own_sums.study_id = studies.study_id
    inner join control_totals as controls
        on studies.study_id = controls.study_id and studies.area_id = controls.area_id
            and own_sums.estimate_date = controls.figure_date
),

leaves as (
    select
        areas.*,
        states.control is not null as is_controlled,
        case
            when states.control is null then areas.initial_estimate
            else {{ popest.scale_to(
                'areas.initial_estimate', 'states.control',
                by=['areas.study_id', 'areas.estimate_date']
            ) }}
        end as value
    from initial_estimates as areas
    left join state_controls as states
        on areas.study_id = states.study_id and areas.estimate_date = states.estimate_date
    where not areas.is_overlay
),

containers as (
    select
        leaves.study_id, lineage.ancestor_id as area_id, leaves.estimate_date,
        bool_or(leaves.is_controlled) as is_controlled,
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
        containers.is_controlled,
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
    study_id, area_id, estimate_date, is_overlay, is_controlled, initial_estimate, value,
    case when is_controlled then 'scaled to the state control' else 'no state control' end as rule
from leaves
union all
-- A geography that covers the area it lies in is scaled to it. Any other takes that area's factor.
select
    study_id, area_id, estimate_date, is_overlay, is_controlled, initial_estimate,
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
