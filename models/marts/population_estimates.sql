{{ config(enabled=popest.has_input()) }}

with wide as (
    select
        study_id,
        area_id,
        estimate_date,
        {{ popest.by_measure('rounded') }},
        sum(case when measure = 'population' then unrounded end) as population_unrounded
    from {{ ref('int_popest__totals') }}
    group by study_id, area_id, estimate_date
),

changes as (
    select
        *,
        lag(population) over history as previous_population,
        lag(estimate_date) over history as previous_date
    from wide
    window history as (partition by study_id, area_id, population is null order by estimate_date)
),

timed as (
    select
        *,
        {{ popest.years_since('previous_date', 'estimate_date') }} as years,
        cast(population as double) / nullif(previous_population, 0) as growth
    from changes
)

select
    timed.study_id,
    studies.method,
    timed.area_id,
    areas.area_name,
    areas.level,
    areas.parent_id,
    timed.estimate_date,
    {% for measure in popest.measures() %}
    timed.{{ measure }},
    {% endfor %}
    timed.population_unrounded,
    cast(timed.household_population as double) / nullif(timed.occupied_units, 0)
        as persons_per_household,
    cast(timed.occupied_units as double) / nullif(timed.housing_units, 0) as occupancy_rate,
    timed.population - timed.previous_population as population_change,
    (timed.population - timed.previous_population) / timed.years as annual_change,
    case
        when ln(greatest(timed.growth, 1)) / timed.years < 700
            then power(timed.growth, 1 / timed.years) - 1
    end as annual_growth_rate,
    areas.is_leaf,
    areas.geography,
    {{ popest.build_id() }} as build_id,
    {{ popest.date_kind('timed.estimate_date') }} as date_kind
from timed
inner join {{ ref('chk_popest__gate') }} as studies on timed.study_id = studies.study_id
inner join {{ ref('int_popest__areas') }} as areas
    on timed.study_id = areas.study_id and timed.area_id = areas.area_id
