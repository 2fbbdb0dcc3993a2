{{ config(enabled=popest.is_declared('follows_housing')) }}

-- Section F. Each place's base on each date: the census, with the corrections applied by then. The
-- estimate that a series starts from has the base that it rests on, so the next adds what it lacks.
-- The day of a special census is here too, without a year_number, and that of an earlier control
-- on housing.
with specials as (
    select * from {{ ref('int_popest__housing_specials') }}
),

dates as (
    select * from {{ ref('int_popest__year_steps') }}
),

-- An export says which special census it has. Any other figure has those that it has reached.
days as (
    select
        dates.study_id, places.area_id, dates.census_date, dates.estimate_date, dates.year_number,
        case
            when given.rests_on_population is null then dates.estimate_date
            else coalesce(given.rests_on_special_census, dates.census_date)
        end as counted_until
    from dates
    inner join {{ ref('int_popest__housing_counties') }} as places
        on dates.study_id = places.study_id
    left join {{ ref('int_popest__figures') }} as given
        on dates.study_id = given.study_id and places.area_id = given.area_id
            and dates.estimate_date = given.figure_date and given.source = 'postcensal'
            and dates.year_number = 0
    union
    select
        specials.study_id, specials.area_id, dates.census_date,
        specials.special_date as estimate_date, null as year_number,
        specials.special_date as counted_until
    from specials
    inner join dates on specials.study_id = dates.study_id and dates.year_number = 1
    union
    select
        dates.study_id, places.area_id, dates.census_date, controls.estimate_date,
        cast(null as bigint) as year_number, controls.estimate_date as counted_until
    from dates
    inner join {{ ref('int_popest__housing_counties') }} as places
        on dates.study_id = places.study_id
    inner join (
        select distinct study_id, estimate_date from {{ ref('int_popest__supplied_controls') }}
        where measure = 'housing_units'
    ) as controls on dates.study_id = controls.study_id
    where dates.year_number = 0 and controls.estimate_date < dates.estimate_date
),

-- The latest special census that gives each thing. No correction counts after one of the people.
rebased as (
    select
        days.study_id, days.area_id, days.census_date, days.estimate_date, days.year_number,
        max(specials.special_date) as special_date,
        max(case when specials.measure = 'population' then specials.special_date end)
            as people_date,
        max(case when specials.measure = 'group_quarters_population' then specials.special_date end)
            as quarters_date,
        max(case when specials.measure = 'housing_units' then specials.special_date end)
            as housing_date,
        max(case when specials.measure = 'persons_per_unit' then specials.special_date end)
            as ratio_date,
        coalesce(
            min(case when specials.measure = 'population' then specials.special_date end),
            days.estimate_date
        ) as corrected_until
    from days
    left join specials
        on days.study_id = specials.study_id and days.area_id = specials.area_id
            and days.counted_until >= specials.special_date
    group by days.study_id, days.area_id, days.census_date, days.estimate_date, days.year_number
),

counts as (
    select
        rebased.*, census.measure,
        census.unadjusted + coalesce(given.correction, corrections.change, 0) as base
    from rebased
    left join {{ ref('int_popest__census') }} as census
        on rebased.study_id = census.study_id and rebased.area_id = census.area_id
            and rebased.census_date = census.census_date
    left join {{ ref('int_popest__corrections') }} as corrections
        on census.study_id = corrections.study_id and census.area_id = corrections.area_id
            and census.measure = corrections.measure and corrections.has_undated
            and census.census_date = corrections.census_date
            and rebased.corrected_until >= corrections.from_date
            and rebased.corrected_until < corrections.until_date
    left join {{ ref('int_popest__figure_bases') }} as given
        on census.study_id = given.study_id and census.area_id = given.area_id
            and census.measure = given.measure and rebased.estimate_date = given.figure_date
            and rebased.year_number = 0 and rebased.people_date is null
)

select
    study_id, area_id, census_date, estimate_date, year_number, special_date, people_date,
    quarters_date, housing_date, ratio_date,
    max(case when measure = 'household_population' then base end) as base_households,
    max(case when measure = 'group_quarters_population' then base end) as base_quarters,
    max(case when measure = 'housing_units' then base end) as base_housing
from counts
group by
    study_id, area_id, census_date, estimate_date, year_number, special_date, people_date,
    quarters_date, housing_date, ratio_date
