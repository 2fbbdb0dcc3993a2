{{ config(enabled=popest.reads('moves')) }}
{% set measures = popest.measures() | reject('eq', 'household_population') | list %}

-- Rule 4. Every figure of the leaves of a parent that moves, on the boundaries of an earlier day.
with changes as (
    select * from {{ ref('int_popest__coded_changes') }}
),

days as (
    select distinct
        study_id, on_date, study_id || chr(31) || {{ popest.as_text('on_date') }} as day_key
    from {{ ref('int_popest__leaf_shares') }}
),

figures as (
    select distinct
        figures.study_id, figures.source, figures.figure_date, figures.boundaries_date,
        {% for measure in measures[1:] %}
        figures.{{ measure }},
        {% endfor %}
        coalesce(aliases.code, figures.supplied_area_id) as code,
        coalesce(figures.population, figures.household_population) as population,
        figures.population is null as lacks_quarters
    from {{ ref('int_popest__completed_figures') }} as figures
    left join {{ ref('int_popest__aliases') }} as aliases
        on figures.study_id = aliases.study_id and figures.supplied_area_id = aliases.area_id
    where figures.kind in ('', 'decennial') and figures.study_id in (select study_id from days)
),

redrawn as (
    select study_id, from_area_id as code, effective_date from changes
    where from_area_id != to_area_id
    union
    select study_id, to_area_id as code, effective_date from changes
    where from_area_id != to_area_id
),

-- A count or an estimate is carried on to that day. No figure can be carried back.
usable as (
    select figures.*, days.on_date, days.day_key
    from figures
    inner join days on figures.study_id = days.study_id
    left join redrawn
        on figures.study_id = redrawn.study_id and figures.code = redrawn.code
            and redrawn.effective_date > least(figures.boundaries_date, days.on_date)
            and redrawn.effective_date <= greatest(figures.boundaries_date, days.on_date)
            and (
                figures.boundaries_date > days.on_date
                or figures.source not in ('census', 'postcensal')
            )
    where redrawn.code is null
),

earlier_changes as (
    select
        days.day_key as study_id, changes.from_area_id, changes.to_area_id, changes.effective_date,
        changes.share, changes.retires_area
    from changes
    inner join days on changes.study_id = days.study_id and changes.effective_date <= days.on_date
),

moves as (
    {{ popest.follow_changes('earlier_changes') }}
)

select
    usable.study_id, usable.on_date, usable.source, usable.figure_date,
    coalesce(moves.to_area_id, usable.code) as code,
    {% for measure in measures %}
    case
        when count(usable.{{ measure }}) = count(*)
            then sum(usable.{{ measure }} * coalesce(moves.share, 1))
    end as {{ measure }},
    {% endfor %}
    bool_or(usable.lacks_quarters) as lacks_quarters
from usable
left join moves
    on usable.day_key = moves.study_id and usable.code = moves.area_id
        and usable.boundaries_date >= moves.from_date and usable.boundaries_date < moves.until_date
group by
    usable.study_id, usable.on_date, usable.source, usable.figure_date,
    coalesce(moves.to_area_id, usable.code)
