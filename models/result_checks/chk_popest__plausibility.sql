{{ config(enabled=popest.has_input()) }}
{% set least_size = popest.number_setting('warn_household_size_below', 1) %}
{% set most_size = popest.number_setting('warn_household_size_above', 6) %}

with totals as (
    select * from {{ ref('int_popest__totals') }}
),

areas as (
    select * from {{ ref('int_popest__areas') }}
),

estimates as (
    select
        totals.study_id, totals.area_id, totals.estimate_date, areas.is_leaf, areas.within_area_id,
        areas.geography, {{ popest.by_measure('totals.rounded') }}
    from totals
    inner join areas on totals.study_id = areas.study_id and totals.area_id = areas.area_id
    group by
        totals.study_id, totals.area_id, totals.estimate_date, areas.is_leaf, areas.within_area_id,
        areas.geography
),

overlays as (
    select
        inside.study_id, inside.estimate_date, inside.within_area_id, inside.geography,
        container.population as whole, sum(inside.population) as together,
        max(inside.population) as population,
        {{ popest.max_by('inside.area_id', 'inside.population') }} as area_id
    from estimates as inside
    inner join estimates as container
        on inside.study_id = container.study_id and inside.within_area_id = container.area_id
            and inside.estimate_date = container.estimate_date
    group by
        inside.study_id, inside.estimate_date, inside.within_area_id, inside.geography,
        container.population
)

select {{ popest.issue(
    severity='error', check='components_exceed_total', date='estimate_date',
    problem='{area_id} comes to {#population} on {estimate_date}, with '
        '{#group_quarters_population} in group quarters.',
    remedy='Check its controls and its facilities.'
) }}
from estimates
where group_quarters_population > population
union all
select {{ popest.issue(
    severity='finding', check='figures_disagree', date='estimate_date', cause='above_its_container',
    problem="{area_id} comes to {#population} on {estimate_date}, and its geography, {geography}, to "
        "{#together}; but {within_area_id}, in which they lie, has {#whole}.",
    remedy='Check the indicators of both.'
) }}
from overlays
where together > whole
union all
select {{ popest.issue(
    severity='finding', check='figures_disagree', date='estimate_date',
    cause='occupied_above_housing',
    problem='{area_id} has {#occupied_units} occupied units of {#housing_units} on '
        '{estimate_date}.',
    remedy='Check both series.'
) }}
from estimates
where is_leaf and occupied_units > housing_units
union all
select {{ popest.issue(
    severity='finding', check='figures_disagree', date='estimate_date', cause='household_size',
    problem='{area_id} has {#household_population} people in {#occupied_units} households on '
        '{estimate_date}.',
    remedy='Check both figures.'
) }}
from estimates
where is_leaf and household_population / nullif(occupied_units, 0)
    not between {{ least_size }} and {{ most_size }}
