{{ config(enabled=popest.reads('indicators')) }}

-- What each indicator of a parent gains or loses by a later change that crosses its boundary: the
-- share that moved of the giving area's own, or else as much for each person as the parent has.
with supplied as (
    select * from {{ ref('int_popest__supplied_indicators') }}
),

people as (
    select * from {{ ref('int_popest__crossing_people') }}
),

indicators as (
    select
        study_id, area_id, indicator, indicator_date, min(boundaries_date) as boundaries_date,
        sum(value * share) as value, {{ popest.location() }}
    from supplied
    where study_id in (select study_id from people)
    group by study_id, area_id, indicator, indicator_date
),

givers as (
    select
        parts.study_id, parts.effective_date, parts.from_area_id, given.indicator,
        given.indicator_date,
        case when count(given.value) = count(*) then sum(given.value * parts.share) end as value
    from {{ ref('int_popest__crossing_parts') }} as parts
    inner join (
        select distinct
            study_id, supplied_area_id, indicator, indicator_date, boundaries_date, value
        from supplied
    ) as given on {{ popest.is_part('given') }}
    group by
        parts.study_id, parts.effective_date, parts.from_area_id, given.indicator,
        given.indicator_date
)

select
    indicators.study_id, indicators.area_id, indicators.indicator, indicators.indicator_date,
    people.effective_date, people.from_area_id, indicators.value as unmoved,
    coalesce(
        people.share * givers.value,
        indicators.value * {{ popest.share_of_parent(
            'indicators.study_id, indicators.area_id, indicators.indicator, indicators.indicator_date'
        ) }},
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
