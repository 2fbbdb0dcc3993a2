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

followed as (
    {% if popest.is_given('ledger') %}
    select * from {{ ref('int_popest__ledger_figures') }}
    {% else %}
    select
        *, estimate_date as previous_date, 0 as change, 0 as base,
        estimate_date as special_census_date
    from {{ ref('int_popest__totals') }}
    where false
    {% endif %}
),

ledger as (
    select
        study_id, area_id, estimate_date,
        max(case when measure = 'population' then previous_date end) as previous_date,
        max(case when measure = 'population' then rounded - change end) as previous_population,
        {% for measure in ['population', 'group_quarters_population', 'housing_units'] %}
        cast(round(max(case when measure = '{{ measure }}' then base end)) as bigint)
            as base_{{ measure }},
        {% endfor %}
        max(special_census_date) as special_census_date
    from followed
    group by study_id, area_id, estimate_date
),

-- A series that starts from an earlier estimate has changed since that.
changes as (
    select
        wide.*, ledger.base_population, ledger.base_group_quarters_population,
        ledger.base_housing_units, ledger.special_census_date,
        coalesce(lag(wide.population) over history, ledger.previous_population)
            as previous_population,
        coalesce(lag(wide.estimate_date) over history, ledger.previous_date) as previous_date
    from wide
    left join ledger
        on wide.study_id = ledger.study_id and wide.area_id = ledger.area_id
            and wide.estimate_date = ledger.estimate_date
    window history as (
        partition by wide.study_id, wide.area_id, wide.population is null
        order by wide.estimate_date
    )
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
    {{ popest.date_kind('timed.estimate_date') }} as date_kind,
    origins.boundaries_date,
    case
        when timed.estimate_date > studies.end_date then studies.closing_census
        else origins.census_date
    end as rests_on_census,
    timed.special_census_date as rests_on_special_census,
    timed.base_population as rests_on_population,
    timed.base_group_quarters_population as rests_on_group_quarters,
    timed.base_housing_units as rests_on_housing_units
from timed
inner join {{ ref('chk_popest__gate') }} as studies on timed.study_id = studies.study_id
inner join {{ ref('int_popest__study_origins') }} as origins on timed.study_id = origins.study_id
inner join {{ ref('int_popest__areas') }} as areas
    on timed.study_id = areas.study_id and timed.area_id = areas.area_id
