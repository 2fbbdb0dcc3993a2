{{ config(enabled=popest.has_input()) }}
{% set measures = popest.measures() | reject('eq', 'household_population') | list %}

-- What each figure of a parent gains or loses by a later change that crosses its boundary: the
-- share that moved, of the nearest figure of the area that it came from.
with crossings as (
    select * from {{ ref('int_popest__parent_crossings') }}
),

figures as (
    select * from {{ ref('int_popest__completed_figures') }}
    where study_id in (select study_id from crossings)
),

events as (
    select distinct
        study_id, effective_date, from_area_id,
        concat_ws(chr(31), study_id, cast(effective_date as string)) as event_key
    from crossings
),

-- Spark stores this.
earlier_changes as (
    select distinct
        events.event_key as study_id, changes.from_area_id, changes.to_area_id,
        changes.effective_date, changes.share, false as retires_area
    from events
    inner join {{ ref('int_popest__area_changes') }} as changes
        on events.study_id = changes.study_id and events.effective_date > changes.effective_date
),

earlier_moves as (
    select * from ({{ popest.follow_changes('earlier_changes') }}) as followed
),

given as (
    select distinct
        figures.study_id, figures.source, figures.supplied_area_id, figures.figure_date,
        figures.boundaries_date, measures.measure,
        {{ popest.measure_value('figures') }} as value
    from figures
    cross join {{ popest.each_measure(measures) }} as measures
    where figures.kind in ('', 'decennial')
),

-- The giving area on the eve of the change, by each figure that is older than that.
sizes as (
    select
        events.study_id, events.effective_date, events.from_area_id, given.source,
        given.figure_date, given.measure, sum(given.value * coalesce(moves.share, 1)) as value
    from events
    inner join given
        on events.study_id = given.study_id and events.effective_date > given.boundaries_date
    left join earlier_moves as moves
        on events.event_key = moves.study_id and given.supplied_area_id = moves.area_id
            and given.boundaries_date >= moves.from_date
            and given.boundaries_date < moves.until_date
    where coalesce(moves.to_area_id, given.supplied_area_id) = events.from_area_id
        and given.value is not null
    group by
        events.study_id, events.effective_date, events.from_area_id, given.source,
        given.figure_date, given.measure
),

choices as (
    select
        figures.study_id, figures.area_id, figures.supplied_area_id, figures.source, figures.kind,
        figures.figure_date, figures.source_file, figures.source_line, crossings.effective_date,
        crossings.from_area_id, sizes.measure, sizes.figure_date as sized_on,
        case
            when figures.source in ('census', 'control')
                then
                    sign(crossings.share)
                    * {{ popest.round_half_up('abs(crossings.share) * sizes.value') }}
            else crossings.share * sizes.value
        end as value,
        row_number() over (
            partition by
                figures.study_id, figures.supplied_area_id, figures.source, figures.kind,
                figures.figure_date, crossings.effective_date, crossings.from_area_id, sizes.measure
            order by
                {{ popest.nearness('figures.figure_date', 'sizes.figure_date') }},
                sizes.source = figures.source desc, sizes.source asc
        ) as place
    from figures
    inner join crossings
        on figures.study_id = crossings.study_id and figures.area_id = crossings.area_id
            and figures.boundaries_date < crossings.effective_date
    left join sizes
        on crossings.study_id = sizes.study_id and crossings.effective_date = sizes.effective_date
            and crossings.from_area_id = sizes.from_area_id
            and (sizes.source != 'published' or figures.source = 'published')
),

moves as (
    select
        study_id, area_id, supplied_area_id, source, kind, figure_date, effective_date,
        from_area_id,
        {% for measure in measures %}
        sum(case when measure = '{{ measure }}' then value end) as {{ measure }},
        {% endfor %}
        max(case when measure = 'population' then sized_on end) as sized_on,
        {{ popest.location() }}
    from choices
    where place = 1
    group by
        study_id, area_id, supplied_area_id, source, kind, figure_date, effective_date, from_area_id
)

select *, population - coalesce(group_quarters_population, 0) as household_population
from moves
