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

-- A series that starts from an earlier estimate has changed since that.
changes as (
    select
        wide.*,
        coalesce(lag(wide.population) over history, bases.previous_population)
            as previous_population,
        coalesce(lag(wide.estimate_date) over history, bases.previous_date) as previous_date,
        bases.boundaries_date, bases.rests_on_census, bases.rests_on_special_census,
        bases.rests_on_population, bases.rests_on_group_quarters, bases.rests_on_housing_units,
        bases.rests_on_rates
    from wide
    inner join {{ ref('int_popest__estimate_bases') }} as bases
        on wide.study_id = bases.study_id and wide.area_id = bases.area_id
            and wide.estimate_date = bases.estimate_date
    window history as (
        partition by wide.study_id, wide.area_id, wide.population is null
        order by wide.estimate_date
    )
),

timed as (
    select
        *,
        {{ popest.years_since('previous_date', 'estimate_date') }} as years,
        {{ popest.as_double('population') }} / nullif(previous_population, 0) as growth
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
    {{ popest.date_kind('timed.estimate_date') }} as date_kind,
    {% for measure in popest.measures() %}
    timed.{{ measure }},
    {% endfor %}
    timed.population_unrounded,
    {{ popest.as_double('timed.household_population') }} / nullif(timed.occupied_units, 0)
        as persons_per_household,
    {{ popest.as_double('timed.occupied_units') }} / nullif(timed.housing_units, 0)
        as occupancy_rate,
    timed.population - timed.previous_population as population_change,
    (timed.population - timed.previous_population) / timed.years as annual_change,
    case
        when ln(greatest(timed.growth, 1)) / timed.years < 700
            then power(timed.growth, 1 / timed.years) - 1
    end as annual_growth_rate,
    areas.is_leaf,
    areas.geography,
    timed.boundaries_date,
    timed.rests_on_census,
    timed.rests_on_special_census,
    timed.rests_on_population,
    timed.rests_on_group_quarters,
    timed.rests_on_housing_units,
    timed.rests_on_rates,
    {{ popest.build_id() }} as build_id
from timed
inner join {{ ref('chk_popest__gate') }} as studies on timed.study_id = studies.study_id
inner join {{ ref('int_popest__areas') }} as areas
    on timed.study_id = areas.study_id and timed.area_id = areas.area_id
