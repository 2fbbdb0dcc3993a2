{{ config(enabled=popest.has_input()) }}
{% set least_size = popest.number_setting('warn_household_size_below', 1) %}
{% set most_size = popest.number_setting('warn_household_size_above', 6) %}

-- The rounded totals. The errors are what the data tests would find, before any mart changes.
with totals as (
    select * from {{ ref('int_popest__totals') }}
),

areas as (
    select * from {{ ref('int_popest__areas') }}
    where study_id in (select study_id from totals)
),

census as (
    select * from {{ ref('int_popest__census') }}
),

estimates as (
    select
        {% for measure in popest.measures() %}
        sum(case when totals.measure = '{{ measure }}' then totals.rounded end) as {{ measure }},
        {% endfor %}
        totals.study_id, totals.area_id, totals.estimate_date,
        areas.is_leaf, areas.within_area_id, areas.geography
    from totals
    inner join areas on totals.study_id = areas.study_id and totals.area_id = areas.area_id
    group by
        totals.study_id, totals.area_id, totals.estimate_date,
        areas.is_leaf, areas.within_area_id, areas.geography
),

-- What each figure must come to, and why.
targets as (
    select study_id, area_id, estimate_date, measure, value, 'its control' as source
    from {{ ref('int_popest__controls') }}
    where not yields
    union all
    select study_id, area_id, estimate_date, measure, value, 'its control'
    from {{ ref('int_popest__supplied_controls') }}
    where is_used_by_method
    union all
    select
        census.study_id, census.area_id, census.census_date, census.measure, census.adjusted,
        'its census count'
    from census
    inner join {{ ref('int_popest__checked_studies') }} as studies
        on census.study_id = studies.study_id
    inner join {{ ref('int_popest__benched') }} as benched
        on census.study_id = benched.study_id and census.area_id = benched.area_id
            and census.measure = benched.measure and census.census_date = benched.estimate_date
    where benched.control_id is null and studies.closure is not null
        and studies.controls = 'benched'
        and (census.kind = 'decennial' or studies.special_censuses in ('anchors', 'own_year'))
    union all
    select
        study_id, area_id, estimate_date, 'population',
        household_population + group_quarters_population, 'the sum of its components'
    from estimates
    union all
    select
        totals.study_id, areas.parent_id, totals.estimate_date, totals.measure, sum(totals.rounded),
        'the sum of its areas'
    from totals
    inner join areas on totals.study_id = areas.study_id and totals.area_id = areas.area_id
    group by totals.study_id, areas.parent_id, totals.estimate_date, totals.measure
    {% if popest.reads('cells') %}
    union all
    select
        totals.study_id, totals.area_id, totals.estimate_date, totals.measure, cells.rounded,
        'the sum of its cells'
    from totals
    inner join (
        select total_key, sum(rounded) as rounded from {{ ref('int_popest__fitted_cells') }}
        group by total_key
    ) as cells on totals.total_key = cells.total_key
    where totals.measure = 'population'
    {% endif %}
),

missed as (
    select targets.*, totals.rounded
    from targets
    inner join totals
        on targets.study_id = totals.study_id and targets.area_id = totals.area_id
            and targets.estimate_date = totals.estimate_date and targets.measure = totals.measure
    where abs(totals.rounded - targets.value) >= 1
),

counts as (
    select study_id, area_id, census_date, adjusted as value from census
    where measure = 'population' and study_id in (
            select study_id from estimates
            where population is not null
        )
),

unconserved as (
    {{ popest.unconserved('counts', 'areas') }}
),

overlays as (
    select
        inside.study_id, inside.estimate_date, inside.within_area_id, inside.geography,
        container.population as whole, sum(inside.population) as together,
        max(inside.population) as population, max_by(inside.area_id, inside.population) as area_id
    from estimates as inside
    inner join estimates as container
        on inside.study_id = container.study_id and inside.within_area_id = container.area_id
            and inside.estimate_date = container.estimate_date
    group by
        inside.study_id, inside.estimate_date, inside.within_area_id, inside.geography,
        container.population
)

select {{ popest.issue(
    severity='error', check='inconsistent_result', date='estimate_date',
    problem='The {measure} of {area_id} on {estimate_date} comes to {#rounded}, but {source} is '
        '{#value}.',
    remedy='Check that the counts and controls of that area and date agree with one another.'
) }}
from missed
union all
select {{ popest.issue(
    severity='error', check='inconsistent_result', date='estimate_date',
    problem='The {measure} of {area_id} on {estimate_date} comes to {#unrounded}.',
    remedy='See its inputs for a figure that is negative or far too large.'
) }}
from totals
where not coalesce(rounded >= 0 and unrounded >= 0 and unrounded < cast('inf' as double), false)
union all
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
    severity='error', check='people_lost', table='census_counts', date='census_date',
    problem='The counts of {census_date} add up to {#supplied}, but the leaves of the study to '
        '{#carried}.',
    remedy='Check that each row of area_changes leads to a leaf, and that each count is whole.'
) }}
from unconserved
where area_id is null
union all
select {{ popest.issue(
    severity='error', check='people_lost', table='areas', date='census_date',
    problem='{area_id} has figures from {census_date}, but they reach no area of the study.',
    remedy='List it in areas, or add the rows of area_changes that lead from it to a listed area.'
) }}
from unconserved
where area_id is not null
union all
select {{ popest.issue(
    severity='warning', check='above_its_container', date='estimate_date',
    problem="{area_id} comes to {#population} on {estimate_date}, and its geography, {geography}, to "
        "{#together}; but {within_area_id}, in which they lie, has {#whole}.",
    remedy='Check the indicators of both.'
) }}
from overlays
where together > whole
union all
select {{ popest.issue(
    severity='warning', check='occupied_above_housing', date='estimate_date',
    problem='{area_id} has {#occupied_units} occupied units of {#housing_units} on '
        '{estimate_date}.',
    remedy='Check both series.'
) }}
from estimates
where is_leaf and occupied_units > housing_units
union all
select {{ popest.issue(
    severity='warning', check='household_size', date='estimate_date',
    problem='{area_id} has {#household_population} people in {#occupied_units} households on '
        '{estimate_date}.',
    remedy='Check both figures.'
) }}
from estimates
where is_leaf and household_population / nullif(occupied_units, 0)
    not between {{ least_size }} and {{ most_size }}
