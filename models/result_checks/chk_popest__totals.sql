{{ config(enabled=popest.has_input()) }}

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
    select study_id, area_id, estimate_date, {{ popest.by_measure('rounded') }}
    from totals
    group by study_id, area_id, estimate_date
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
)

select {{ popest.issue(
    severity='error', check='inconsistent_result', date='estimate_date',
    kind='symptom',
    problem='The {measure} of {area_id} on {estimate_date} comes to {#rounded}, but {source} is '
        '{#value}.',
    remedy='Check that the counts and controls of that area and date agree with one another.'
) }}
from missed
union all
select {{ popest.issue(
    severity='error', check='inconsistent_result', date='estimate_date',
    kind='symptom',
    problem='The {measure} of {area_id} on {estimate_date} comes to {#unrounded}.',
    remedy='See its inputs for a figure that is negative or far too large.'
) }}
from totals
where not coalesce(
        rounded >= 0 and unrounded >= 0 and unrounded < {{ popest.as_double("'inf'") }}, false
    )
