{{ config(enabled=popest.is_declared('follows_housing')) }}

-- The figures that a series starts from, with the homes that the inputs now give for that date and
-- the figures lack. Those bring their people.
with places as (
    select * from {{ ref('int_popest__housing_places') }}
    where year_number = 1 and not starts_at_census
),

-- A stock says nothing of the units that an estimate was made with, and nor does an agency's file.
given as (
    select
        figures.study_id, figures.area_id, figures.figure_date,
        sum(case when figures.measure = 'housing_units' then figures.value * figures.share end)
            as housing_units,
        sum(case
            when figures.measure = 'housing_units' then figures.rests_on_rates * figures.share
        end) as rests_on_rates,
        bool_or(figures.mart_study_id is not null) as is_export
    from {{ ref('int_popest__supplied_figures') }} as figures
    inner join {{ ref('int_popest__housing_studies') }} as studies
        on figures.study_id = studies.study_id
    where figures.source = 'postcensal' and figures.source_series is null
        and (figures.mart_study_id is not null or not studies.takes_stock)
    group by figures.study_id, figures.area_id, figures.figure_date
),

-- Less than a unit is the rounding of the figure.
compared as (
    select
        places.*, given.is_export, given.rests_on_rates, ratios.persons_per_unit,
        quarters.value as quarters_now,
        figures.group_quarters_population as given_quarters,
        case
            when abs(housing.housing_units - given.housing_units) > 0.999
                then floor(housing.housing_units - given.housing_units + 0.5)
            else 0
        end as late_units
    from places
    inner join {{ ref('int_popest__housing_b_units') }} as housing
        on places.study_id = housing.study_id and places.area_id = housing.area_id
            and housing.year_number = 0
    inner join {{ ref('int_popest__housing_b_persons_per_unit') }} as ratios
        on places.study_id = ratios.study_id and places.area_id = ratios.area_id
            and ratios.year_number = 0
    inner join {{ ref('int_popest__housing_a_group_quarters') }} as quarters
        on places.study_id = quarters.study_id and places.area_id = quarters.area_id
            and quarters.year_number = 0
    left join given
        on places.study_id = given.study_id and places.area_id = given.area_id
            and places.previous_date = given.figure_date
    left join {{ ref('int_popest__figures') }} as figures
        on places.study_id = figures.study_id and places.area_id = figures.area_id
            and places.previous_date = figures.figure_date and figures.source = 'postcensal'
),

revised as (
    select
        *,
        late_units * persons_per_unit as late_people,
        previous_households + late_units * persons_per_unit as household_population,
        coalesce(given_quarters, quarters_now) as quarters,
        has_composite and previous_date >= {{ popest.add_months('census_date', 12) }}
            as had_composite
    from compared
)

-- A county's own total holds. If the composite made it, it also holds against a place's control.
select
    study_id, area_id, county_id, census_date, previous_date as estimate_date, 0 as year_number,
    is_export, had_composite, persons_per_unit, late_units, late_people, household_population,
    previous_households as given_households, given_quarters, quarters_now, rests_on_rates,
    quarters + case
        when has_composite
            then
                (previous_county_total - sum(previous_households + quarters) over county)
                / count(*) over county
        else 0
    end as group_quarters_population,
    case when had_composite then sum(household_population) over county end as control
from revised
window county as (partition by study_id, county_id)
