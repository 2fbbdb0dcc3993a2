{{ config(enabled=popest.reads('indicators')) }}

-- What each indicator of a parent gains or loses by a later change that crosses its boundary: the
-- share that moved of the giving area's own, or else as much for each person as the parent has.
with indicators as (
    select * from {{ ref('int_popest__supplied_indicators') }}
),

crossings as (
    select * from {{ ref('int_popest__parent_crossings') }}
),

givers as (
    select
        parts.study_id, parts.effective_date, parts.from_area_id, given.indicator,
        given.indicator_date, sum(given.value * parts.share) as value
    from {{ ref('int_popest__crossing_parts') }} as parts
    inner join (
        select distinct
            study_id, supplied_area_id, indicator, indicator_date, boundaries_date, value
        from indicators
    ) as given
        on parts.study_id = given.study_id and parts.supplied_area_id = given.supplied_area_id
            and parts.from_date <= given.boundaries_date
            and parts.until_date > given.boundaries_date
    group by
        parts.study_id, parts.effective_date, parts.from_area_id, given.indicator,
        given.indicator_date
),

-- The people who moved, and the parent's on its last boundaries, at the opening census.
people as (
    select
        crossings.*, crossings.share * sizes.value as moved, census.unadjusted as population
    from crossings
    inner join {{ ref('int_popest__studies') }} as studies on crossings.study_id = studies.study_id
    left join {{ ref('int_popest__crossing_sizes') }} as sizes
        on crossings.study_id = sizes.study_id and crossings.effective_date = sizes.effective_date
            and crossings.from_area_id = sizes.from_area_id and sizes.source = 'census'
            and studies.start_date = sizes.figure_date and sizes.measure = 'population'
    left join {{ ref('int_popest__census') }} as census
        on crossings.study_id = census.study_id and crossings.area_id = census.area_id
            and studies.start_date = census.census_date and census.measure = 'population'
    where studies.reads_indicators
)

select
    indicators.study_id, indicators.area_id, indicators.supplied_area_id, indicators.indicator,
    indicators.indicator_date, people.effective_date, people.from_area_id,
    indicators.share * coalesce(
        people.share * givers.value,
        indicators.value * people.moved / nullif(people.population - sum(people.moved) over (
            partition by
                indicators.study_id, indicators.area_id, indicators.supplied_area_id,
                indicators.indicator, indicators.indicator_date
        ), 0),
        0
    ) as value,
    indicators.source_file, indicators.source_line
from indicators
inner join people
    on indicators.study_id = people.study_id and indicators.area_id = people.area_id
        and indicators.boundaries_date < people.effective_date
left join givers
    on people.study_id = givers.study_id and people.effective_date = givers.effective_date
        and people.from_area_id = givers.from_area_id and indicators.indicator = givers.indicator
        and indicators.indicator_date = givers.indicator_date
