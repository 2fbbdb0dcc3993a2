{{ config(enabled=popest.is_declared('follows_housing')) }}

-- What each place's figures are made of on each date, by cause, apart from what a method carries
-- from the year before. Households go on from year to year, so their parts are running sums. Group
-- quarters and housing are made from the base each year.
with places as (
    select
        housing.*, bases.special_date, quarters.base as base_quarters,
        quarters.special as special_quarters, quarters.moved, quarters.moved_outside,
        quarters.annexed as annexed_quarters, quarters.annexed_outside as quarters_outside,
        quarters.value - quarters.base - quarters.special - quarters.annexed - quarters.moved
        - quarters.moved_outside as in_facilities,
        given.group_quarters_population - quarters.value as given_quarters,
        given.housing_units - housing.housing_units as given_units,
        first_value(housing.base_households) over so_far as first_households,
        first_value(quarters.base) over so_far as first_quarters,
        first_value(housing.base_housing) over so_far as first_housing,
        first_value(
            given.household_population - housing.base_households - housing.annexed_people
        ) over so_far as given_households,
        sum(housing.change_before_annexation) over so_far as in_new_housing,
        sum(housing.controlled_people) over so_far as in_controlled_housing
    from {{ ref('int_popest__housing_b_units') }} as housing
    inner join {{ ref('int_popest__housing_bases') }} as bases
        on housing.study_id = bases.study_id and housing.area_id = bases.area_id
            and housing.year_number = bases.year_number
    inner join {{ ref('int_popest__housing_a_group_quarters') }} as quarters
        on housing.study_id = quarters.study_id and housing.area_id = quarters.area_id
            and housing.year_number = quarters.year_number
    left join {{ ref('int_popest__figures') }} as given
        on housing.study_id = given.study_id and housing.area_id = given.area_id
            and housing.estimate_date = given.figure_date and given.source = 'postcensal'
            and housing.year_number = 0
    window so_far as (partition by housing.study_id, housing.area_id order by housing.year_number)
),

causes as (
    select * from ({{ popest.each_cause() }}) as causes
    where cause in (
            'base', 'correction', 'housing', 'facilities', 'facility_move', 'annexation',
            'outside_move', 'special_census', 'control', 'revision'
        )
),

parts as (
    select
        places.study_id, places.area_id, places.estimate_date, places.special_date, causes.cause,
        coalesce(case causes.cause
            when 'base' then places.first_households
            when 'correction' then places.base_households - places.first_households
            when 'housing' then places.in_new_housing
            when 'annexation' then places.annexed_people - places.people_outside
            when 'outside_move' then places.people_outside
            when 'control' then places.in_controlled_housing
            when 'revision' then places.given_households
        end, 0) as households,
        coalesce(case causes.cause
            when 'base' then places.first_quarters
            when 'correction' then places.base_quarters - places.first_quarters
            when 'facilities' then places.in_facilities
            when 'facility_move' then places.moved
            when 'annexation' then places.annexed_quarters - places.quarters_outside
            when 'outside_move' then places.quarters_outside + places.moved_outside
            when 'special_census' then places.special_quarters
            when 'revision' then places.given_quarters
        end, 0) as quarters,
        coalesce(case causes.cause
            when 'base' then places.first_housing
            when 'correction' then places.base_housing - places.first_housing
            when 'housing' then places.built
            when 'annexation' then places.annexed_units - places.units_outside
            when 'outside_move' then places.units_outside
            when 'special_census' then places.special_units
            when 'control' then places.controlled_units
            when 'revision' then places.given_units
        end, 0) as units
    from places
    cross join causes
)

select
    study_id, area_id, estimate_date, cause,
    households + quarters as population,
    households as household_population,
    quarters as group_quarters_population,
    {{ popest.as_double('null') }} as military_population,
    units as housing_units,
    special_date as special_census_date
from parts
where cause = 'base' or households != 0 or quarters != 0 or units != 0
