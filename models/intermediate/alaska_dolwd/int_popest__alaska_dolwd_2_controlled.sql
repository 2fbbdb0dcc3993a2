{% set key = ['study_id', 'area_id', 'estimate_date'] %}
{% set layer = ['study_id', 'estimate_date', 'within_area_id', 'geography'] %}

with initial_estimates as (
    select * from {{ ref('int_popest__alaska_dolwd_1_initial') }}
),

own_sums as (
    select study_id, estimate_date, sum(group_quarters_population) as group_quarters, sum(military_population) as military
    from {{ ref('int_popest__alaska_dolwd_facilities') }}
    where not is_overlay
    group by study_id, estimate_date
),

state_controls as (
    select
        own_sums.study_id, own_sums.estimate_date,
        controls.population - coalesce(controls.group_quarters_population, own_sums.group_quarters)
        - coalesce(controls.military_population, own_sums.military) as control
    from own_sums
    inner join {{ ref('int_popest__checked_studies') }} as studies on own_sums.study_id = studies.study_id
    inner join {{ ref('int_popest__figures') }} as controls
        on own_sums.study_id = controls.study_id and own_sums.estimate_date = controls.figure_date
            and studies.area_id = controls.area_id and controls.source = 'control'
),

leaves as (
    select
        initial_estimates.*,
        state_controls.control is not null as is_controlled,
        case
            when state_controls.control is null then initial_estimate
            else {{ popest.scale_to('initial_estimate', 'state_controls.control', ['initial_estimates.study_id',
                'initial_estimates.estimate_date']) }}
        end as value
    from initial_estimates
    left join state_controls on {{ popest.same(['study_id', 'estimate_date'], 'initial_estimates', 'state_controls') }}
    where not initial_estimates.is_overlay
),

containers as (
    select
        leaves.study_id, lineage.ancestor_id as within_area_id, leaves.estimate_date, bool_or(leaves.is_controlled) as is_controlled,
        sum(leaves.population) as population, sum(leaves.initial_estimate) as initial_estimate, sum(leaves.value) as value
    from leaves
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on leaves.study_id = lineage.study_id and leaves.area_id = lineage.area_id
    group by leaves.study_id, lineage.ancestor_id, leaves.estimate_date
),

overlays as (
    select
        {{ popest.listed(layer, 'overlay') }}overlay.area_id, overlay.initial_estimate, containers.is_controlled,
        containers.value as container_value,
        coalesce(containers.value / nullif(containers.initial_estimate, 0), 1) as container_factor,
        sum(overlay.population) over (partition by {{ popest.listed(layer, 'overlay') }}containers.population)
        = containers.population as covers_container
    from initial_estimates as overlay
    inner join containers on {{ popest.same(layer[:3], 'overlay', 'containers') }}
)

select
    {{ popest.listed(key) }}value, is_controlled,
    case when is_controlled then 'scaled to the state control' else 'no state control' end as rule
from leaves
union all
-- A geography that covers the area it lies in is scaled to it; one that covers a part takes that area's factor.
select
    {{ popest.listed(key) }}
    case
        when covers_container then {{ popest.scale_to('initial_estimate', 'container_value', layer) }}
        else initial_estimate * container_factor
    end as value,
    is_controlled,
    case when covers_container then 'scaled to ' else 'times the control factor of ' end || within_area_id as rule
from overlays
