{{ config(enabled=popest.runs('housing_unit'), tags='housing_unit') }}

-- What is wrong with the rates, or could be read in two ways.
with census as (
    select * from {{ ref('int_popest__housing_unit_census_rates') }}
),

-- Each row beside the one before, which at first is the census.
rates as (
    select
        given.*, census.household_population, census.housing_units,
        census.occupancy as census_occupancy, census.household_size as census_size,
        coalesce(lag(given.occupancy) over history, census.occupancy) as earlier_occupancy,
        coalesce(lag(given.household_size) over history, census.household_size) as earlier_size,
        case when given.is_vacancy then 1 - (1 - given.occupancy) / 100 else given.occupancy end
            as if_percent
    from {{ ref('int_popest__housing_unit_given_rates') }} as given
    inner join census on given.study_id = census.study_id and given.area_id = census.area_id
    window history as (partition by given.study_id, given.area_id order by given.rate_date)
),

unanchored as (
    select study_id, area_id, census_date, {{ popest.location() }}
    from rates
    where census_occupancy is null and housing_units is not null
        and coalesce(occupancy, household_size) is not null
    group by study_id, area_id, census_date
),

at_census as (
    select
        *,
        housing_units * coalesce(occupancy, census_occupancy)
        * coalesce(household_size, census_size) as by_rates
    from rates
    where rate_date = census_date
),

partial_rates as (
    select rates.study_id, rates.area_id, rates.rate_date, rates.source_file, rates.source_line
    from rates
    inner join {{ ref('int_popest__crosswalk') }} as crosswalk
        on rates.study_id = crosswalk.study_id and rates.area_id = crosswalk.to_area_id
            and rates.rate_date >= crosswalk.from_date and rates.rate_date < crosswalk.until_date
    where crosswalk.area_id in (
            select supplied_area_id from {{ ref('int_popest__supplied_figures') }}
            where source = 'census'
        )
    group by
        rates.study_id, rates.area_id, rates.rate_date, rates.source_file, rates.source_line,
        rates.pieces
    having count(*) > rates.pieces and count(*) > 1
),

-- A count of people alone gives no persons per unit for the rates to go on from.
unhoused_counts as (
    select distinct bases.study_id, bases.area_id, bases.people_date
    from {{ ref('int_popest__housing_bases') }} as bases
    inner join rates on bases.study_id = rates.study_id and bases.area_id = rates.area_id
    where rates.rate_date > bases.people_date
        and coalesce(bases.ratio_date < bases.people_date, true)
        and not exists (
            select 1 from rates as that_day
            where that_day.study_id = bases.study_id and that_day.area_id = bases.area_id
                and that_day.rate_date = bases.people_date
        )
)

select {{ popest.issue(
    severity='error', check='missing_census', table='census_counts', date='census_date', kind='gap',
    cause='no_occupied_units',
    problem='{area_id} has housing_rates, but no occupied_units on {census_date} to start from.',
    remedy='Add that count, or a row of housing_rates for that day.'
) }}
from unanchored
union all
select {{ popest.issue(
    severity='error', check='conflicting_values', table='housing_rates', date='rate_date',
    located=true,
    problem='The occupancy_rate and vacancy_rate of {area_id} on {rate_date} do not add up to 1.',
    remedy='Correct one of them, or leave it blank.'
) }}
from rates
where has_conflict
union all
select {{ popest.issue(
    severity='question', check='assumed_measure', table='housing_rates', date='rate_date',
    located=true, kind='unused', cause='doubtful_rate',
    problem='On {rate_date} the housing of {area_id} is taken to be {#100 * occupancy}% occupied, '
        'where it was {#100 * earlier_occupancy}%.',
    remedy='If the figure is a percentage, write it with its % sign. If occupancy and vacancy have '
        'changed places, correct the heading.'
) }}
from rates
where housing_units > 0 and abs(occupancy - earlier_occupancy) > 0.1 and least(
        abs(if_percent - earlier_occupancy), abs(1 - occupancy - earlier_occupancy)
    ) < abs(occupancy - earlier_occupancy) / 2
union all
select {{ popest.issue(
    severity='question', check='yearly_jump', table='housing_rates', date='rate_date',
    located=true, kind='unused', cause='doubtful_size',
    problem='On {rate_date} {area_id} has {#household_size} persons per household, where it had '
        '{#earlier_size}.',
    remedy='Check the figure.'
) }}
from rates
where abs(household_size / nullif(earlier_size, 0) - 1) > 0.25 and {{ popest.is_miss(
        'household_population', 'household_population * household_size / nullif(earlier_size, 0)'
    ) }}
union all
select {{ popest.issue(
    severity='question', check='figures_disagree', table='housing_rates', date='rate_date',
    located=true, kind='mismatch', cause='rates_at_census',
    problem='On the day of the census the rates of {area_id} give {#by_rates} people in '
        'households, but the count is {#household_population}. The rates start from the count, and '
        'the later ones are taken as they stand.',
    remedy='If they come from a survey with another level, scale them to the census first.'
) }}
from at_census
where {{ popest.is_miss('household_population', 'by_rates') }}
union all
select {{ popest.issue(
    severity='question', check='assumed_boundaries', table='housing_rates', date='rate_date',
    located=true, kind='unused', cause='part_of_merged',
    problem='Only some of the areas that have merged into {area_id} have rates for {rate_date}. '
        'Those are taken for the whole.',
    remedy='Give the rates of each, or of the whole under its own code.'
) }}
from partial_rates
union all
select {{ popest.issue(
    severity='question', check='counted_twice', table='housing_rates', date='people_date',
    cause='rates_after_count',
    problem='The special census of {area_id} on {people_date} gives no housing. If its later rates '
        'take up that count, part of the difference is counted twice.',
    remedy='Give the housing_units of that count, or a row of housing_rates for that day.'
) }}
from unhoused_counts
