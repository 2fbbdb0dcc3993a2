{{ config(enabled=popest.has_input()) }}
{% set most_size = popest.number_setting('warn_household_size_above', 6) %}

-- What an office should look at in the last year of each postcensal study. It changes no figure.
with estimates as (
    select
        estimates.*, studies.start_date,
        max(estimates.estimate_date) over (partition by estimates.study_id) as last_date,
        first_value(estimates.population) over history as first_population,
        first_value(estimates.estimate_date) over history as first_date
    from {{ ref('popest', 'population_estimates') }} as estimates
    inner join {{ ref('popest', 'dim_studies') }} as studies
        on estimates.study_id = studies.study_id
    where studies.is_postcensal and estimates.is_leaf
    window history as (
        partition by estimates.study_id, estimates.area_id order by estimates.estimate_date
    )
),

-- A place's trend is its average change from its census, or its first figure, to the year before.
latest as (
    select
        *,
        population - population_change as previous,
        {{ popest.days_between('coalesce(rests_on_census, first_date)', 'estimate_date') }} / 365.25
            as all_years,
        coalesce(population_change / nullif(annual_change, 0), 1) as years
    from estimates
    where estimate_date = last_date
),

trends as (
    select
        *,
        {{ popest.as_double('household_population') }} / nullif(housing_units, 0) as per_unit,
        {{ popest.as_double('(rests_on_population - rests_on_group_quarters)') }}
        / nullif(rests_on_housing_units, 0) as census_per_unit,
        case
            when all_years - years > 0.9
                then
                    (previous - coalesce(rests_on_population, first_population))
                    * years / (all_years - years)
        end as trend
    from latest
),

-- Each cause this year, beyond its own average in the study; and in all the study's years.
causes as (
    select
        trends.study_id, trends.area_id, changes.cause,
        sum(case
            when changes.estimate_date = trends.estimate_date then changes.population_change
            else
                -changes.population_change * trends.years
                / greatest(trends.all_years - trends.years, trends.years)
        end) * sign(max(trends.population_change - trends.trend)) as off_trend,
        sum(
            changes.household_population_change
            - changes.housing_units_change * trends.census_per_unit
        ) * sign(max(trends.per_unit - trends.census_per_unit)) as per_unit
    from trends
    inner join {{ ref('popest', 'components_of_change') }} as changes
        on trends.study_id = changes.study_id and trends.area_id = changes.area_id
    where changes.cause != 'rounding'
    group by trends.study_id, trends.area_id, changes.cause
),

places as (
    select trends.*, chief.trend_cause, chief.per_unit_cause
    from trends
    left join (
        select
            study_id, area_id,
            {{ popest.max_by('cause', 'off_trend') }} as trend_cause,
            {{ popest.max_by('cause', 'case when per_unit > 1 then per_unit end') }}
                as per_unit_cause
        from causes
        group by study_id, area_id
    ) as chief on trends.study_id = chief.study_id and trends.area_id = chief.area_id
),

items as (
    select
        study_id, area_id, 'off_trend' as reason, trend_cause as cause,
        abs(population_change - trend) as people,
        {{ popest.sentence(
            'It changed by {#population_change}, where its trend gives {#floor(trend + 0.5)}.',
            is_prose=true
        ) }} as detail
    from places
    where abs(population_change - trend) > greatest(0.02 * previous * years, 25)
    union all
    select
        study_id, area_id, 'persons_per_unit', coalesce(per_unit_cause, 'census'),
        abs(household_population - housing_units * least(census_per_unit, {{ most_size }})),
        {{ popest.sentence(
            'It has {#per_unit} persons per unit, and had {#census_per_unit} at the census.',
            is_prose=true
        ) }}
    from places
    where per_unit > {{ most_size }} or abs(per_unit / nullif(census_per_unit, 0) - 1) > 0.1
    union all
    select
        places.study_id, places.area_id, 'not_reported',
        case counted.item when 'facility' then 'facilities' else 'housing' end,
        coalesce(counted.people, abs(places.trend), 0),
        case counted.item
            when 'facility' then {{ popest.sentence(
                'The facility {counted.label} last reported on {counted.last_date}.'
            ) }}
            else 'It has no report of housing for the year, and so counts no new home.'
        end
    from places
    inner join {{ ref('popest', 'counted_items') }} as counted
        on places.study_id = counted.study_id and places.area_id = counted.area_id
    where counted.item = 'no_report' and places.population > 0
        or counted.item = 'facility' and counted.people > 0
        and counted.last_date < {{ popest.add_months('counted.estimate_date', -6) }}
)

select
    items.study_id,
    items.area_id,
    places.area_name,
    places.estimate_date,
    places.date_kind,
    items.reason,
    items.cause,
    cast({{ popest.round_half_up('items.people') }} as bigint) as people,
    items.detail,
    {{ popest.build_id() }} as build_id
from items
inner join places on items.study_id = places.study_id and items.area_id = places.area_id
