{{ config(enabled=popest.runs('housing_unit'), tags='housing_unit') }}

-- Step 4. Last year's households, plus the change in housing and in the rates. year_by_year runs
-- this query once for each year, and gives it last year's figures under their controls.
{% call(last_year) popest.year_by_year(
    openings=ref('int_popest__housing_unit_openings'),
    dates=ref('int_popest__year_steps'),
    supplied_controls=ref('int_popest__supplied_controls'),
    ancestors=ref('int_popest__ancestors'),
    studies=ref('int_popest__checked_studies')
) %}
with rates as (
    select study_id, area_id, year_number, by_housing + by_occupancy + by_household_size as change
    from {{ ref('int_popest__housing_unit_3_changes') }}
),

changes as (
    select
        housing.study_id, housing.area_id, housing.county_id, housing.estimate_date,
        housing.year_number, housing.controlled_people, housing.correction,
        housing.change + rates.change as change
    from {{ ref('int_popest__housing_b_units') }} as housing
    inner join rates
        on housing.study_id = rates.study_id and housing.area_id = rates.area_id
            and housing.year_number = rates.year_number
),

special_censuses as (
    select
        recounts.study_id, recounts.area_id, recounts.year_number, recounts.counted_id,
        recounts.special_date, recounts.households, recounts.correction, recounts.own_start,
        recounts.change_until, recounts.change_since + rates.change as change_since
    from {{ ref('int_popest__housing_b_recounts') }} as recounts
    inner join rates
        on recounts.study_id = rates.study_id and recounts.area_id = rates.area_id
            and recounts.year_number = rates.year_number
),

places as (
    {{ popest.households_of_year(
        last_year=last_year,
        housing='changes',
        quarters=ref('int_popest__housing_a_group_quarters'),
        recounts='special_censuses'
    ) }}
)

select *, {{ popest.as_double('null') }} as control from places
{% endcall %}
