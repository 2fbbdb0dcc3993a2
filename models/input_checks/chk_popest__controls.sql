{{ config(enabled=popest.has_input()) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

supplied as (
    select * from {{ ref('int_popest__supplied_controls') }}
),

controls as (
    select * from supplied
    where is_applied
),

lineage as (
    select * from {{ ref('int_popest__ancestors') }}
),

leaf_counts as (
    select lineage.study_id, lineage.ancestor_id as area_id, count(*) as leaves
    from lineage
    inner join {{ ref('int_popest__areas') }} as areas
        on lineage.study_id = areas.study_id and lineage.area_id = areas.area_id
    where areas.is_leaf
    group by lineage.study_id, lineage.ancestor_id
),

nested as (
    select
        lower_control.study_id, lower_control.estimate_date, lower_control.measure,
        lower_control.area_id, lower_control.value,
        min_by(upper_control.area_id, lineage.distance) as control_id
    from controls as lower_control
    inner join lineage
        on lower_control.study_id = lineage.study_id and lower_control.area_id = lineage.area_id
    inner join controls as upper_control
        on lower_control.study_id = upper_control.study_id
            and lower_control.estimate_date = upper_control.estimate_date
            and lower_control.measure = upper_control.measure
            and lineage.ancestor_id = upper_control.area_id
    where lineage.distance > 0
    group by
        lower_control.study_id, lower_control.estimate_date, lower_control.measure,
        lower_control.area_id, lower_control.value
),

claims as (
    select
        nested.study_id, nested.estimate_date, nested.measure, nested.control_id,
        sum(nested.value) as claimed, sum(leaf_counts.leaves) as leaves
    from nested
    inner join leaf_counts
        on nested.study_id = leaf_counts.study_id and nested.area_id = leaf_counts.area_id
    group by nested.study_id, nested.estimate_date, nested.measure, nested.control_id
),

-- A method may declare that it scales lower controls to a higher one, so there the two may differ.
contradictions as (
    select controls.*, claims.claimed
    from controls
    inner join claims
        on controls.study_id = claims.study_id and controls.estimate_date = claims.estimate_date
            and controls.measure = claims.measure and controls.area_id = claims.control_id
    inner join leaf_counts
        on controls.study_id = leaf_counts.study_id and controls.area_id = leaf_counts.area_id
    inner join studies on controls.study_id = studies.study_id
    where case
            when claims.leaves < leaf_counts.leaves then claims.claimed > controls.value + 0.01
            else abs(claims.claimed - controls.value) > 0.01 and not studies.scales_nested_controls
        end
),

mixed as (
    select
        *,
        bool_or(measure in ('household_population', 'group_quarters_population')) over (
            partition by study_id, estimate_date
        ) as has_components
    from controls
)

select {{ popest.issue(
    severity='error', check='contradictory_controls', table='control_totals', date='estimate_date',
    value='{#value}', located=true,
    problem='The {measure} of {area_id} on {estimate_date} is controlled to {#value}, but the '
        'controls within it add up to {#claimed}.',
    remedy='Correct one, or control only one level.'
) }}
from contradictions
union all
select {{ popest.issue(
    severity='error', check='contradictory_controls', table='control_totals', date='estimate_date',
    located=true,
    problem='{area_id} is controlled in total on {estimate_date}, and another area by households '
        'or group quarters.',
    remedy='Give the components in every control of that date, or in none.'
) }}
from mixed
where measure = 'population' and has_components
union all
select {{ popest.issue(
    severity='warning', check='unused_control', table='control_totals', located=true,
    problem='The controls of {area_id} are not used by this method and its measures.',
    remedy='Remove them, or give them the study_id of the study that they are for.'
) }}
from (
    select study_id, area_id, {{ popest.location() }}
    from supplied
    group by study_id, area_id
    having not bool_or(is_estimated or is_used_by_method)
) as unused
