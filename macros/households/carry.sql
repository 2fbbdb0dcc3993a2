{# What the methods of housing share that depends on the year before, and so on each method's own controls. #}

{# What the first year is made from: the census; or the `starts`, which a control on their date re-bases. #}
{% macro opening_households(starts, places, supplied_controls, ancestors, studies) %}
    with rebased as (
        {{ popest.controlled_year(made=starts, controls=supplied_controls, ancestors=ancestors, studies=studies) }}
    )

    select study_id, area_id, year_number, previous_households, previous_county_total from rebased
    union all
    select study_id, area_id, year_number, previous_households, previous_county_total
    from {{ places }}
    where previous_households is not null and (starts_at_census or year_number > 1)
{% endmacro %}

{#
    Step B.6: last year's households plus the year's change. In the year of a special census, a place goes on from that count.
    `last_year` is the query that year_by_year gives.
#}
{% macro households_of_year(last_year, housing, quarters, recounts) %}
    with last_year as (
        {{ last_year }}
    ),

    -- The tracts of a place share its special census in proportion to their households of that day.
    on_the_day as (
        select
            recounts.*,
            greatest(
                coalesce(recounts.own_start, last_year.previous_households + recounts.correction)
                + recounts.change_until,
                0
            ) as weight
        from {{ recounts }} as recounts
        inner join last_year
            on recounts.study_id = last_year.study_id and recounts.area_id = last_year.area_id
                and recounts.year_number = last_year.year_number
    ),

    recounted as (
        select
            study_id, area_id, year_number,
            change_since + households * coalesce(
                weight / nullif(sum(weight) over same_count, 0), 1e0 / count(*) over same_count
            ) as households
        from on_the_day
        window same_count as (partition by study_id, counted_id, special_date, year_number)
    )

    select
        housing.study_id, housing.area_id, housing.county_id, housing.estimate_date,
        housing.year_number, last_year.previous_households, last_year.previous_county_total,
        quarters.value as group_quarters_population,
        housing.controlled_people + coalesce(
            recounted.households,
            last_year.previous_households + housing.change + housing.correction
        ) as household_population,
        recounted.households
        - (last_year.previous_households + housing.change + housing.correction) as recount
    from {{ housing }} as housing
    inner join last_year
        on housing.study_id = last_year.study_id and housing.area_id = last_year.area_id
            and housing.year_number = last_year.year_number
    inner join {{ quarters }} as quarters
        on housing.study_id = quarters.study_id and housing.area_id = quarters.area_id
            and housing.year_number = quarters.year_number
    left join recounted
        on housing.study_id = recounted.study_id and housing.area_id = recounted.area_id
            and housing.year_number = recounted.year_number and recounted.households is not null
{% endmacro %}

{# The steps of the `years` that households_of_year has made. #}
{% macro household_steps(years, starts) %}
    select
        study_id, area_id, estimate_date, 26 as step_number, 'B.6 uncontrolled' as step, 'household_population' as measure,
        household_population as value, 'previous estimate plus change' as rule, 'estimate' as role, {{ popest.as_text('null') }} as warning
    from {{ years }}
    union all
    select study_id, area_id, estimate_date, 25, 'special census', 'household_change', recount, 'its count less the figure of its day', 'step', null
    from {{ years }}
    where recount is not null
    union all
    select
        years.study_id, years.area_id, years.estimate_date, 25, 'revised start', 'household_change',
        years.previous_households - starts.given_households, 'late homes, and controls on its date', 'step', null
    from {{ years }} as years
    inner join {{ starts }} as starts on years.study_id = starts.study_id and years.area_id = starts.area_id
    where years.year_number = 1 and abs(years.previous_households - starts.given_households) > 1e-6
{% endmacro %}

{# The entries that those years add to the ledger, as study_id, area_id, estimate_date, cause and people. #}
{% macro carried_entries(years, starts) %}
    select
        years.study_id, years.area_id, years.estimate_date, 'control' as cause,
        years.previous_households - coalesce(
            lag(years.household_population) over (partition by years.study_id, years.area_id order by years.year_number),
            starts.household_population, years.previous_households
        ) as people
    from {{ years }} as years
    left join {{ starts }} as starts on years.study_id = starts.study_id and years.area_id = starts.area_id
    union all
    select study_id, area_id, estimate_date, 'special_census', recount from {{ years }}
    union all
    select
        years.study_id, years.area_id, years.estimate_date, 'revision', case when years.year_number = 1 then starts.late_people end
    from {{ years }} as years
    inner join {{ starts }} as starts on years.study_id = starts.study_id and years.area_id = starts.area_id
{% endmacro %}

{# Each year's `entries` of household people as parts of a ledger, which are running sums. A cause needs a row in every year. #}
{% macro household_parts(entries) %}
    select
        study_id, area_id, estimate_date, cause, people as population, people as household_population,
        0e0 as group_quarters_population, {{ popest.as_double('null') }} as military_population, 0e0 as housing_units,
        cast(null as date) as special_census_date
    from (
        select
            study_id, area_id, estimate_date, cause,
            sum(sum(people)) over (partition by study_id, area_id, cause order by estimate_date) as people
        from {{ entries }}
        group by study_id, area_id, estimate_date, cause
    ) as so_far
    where people != 0
{% endmacro %}
