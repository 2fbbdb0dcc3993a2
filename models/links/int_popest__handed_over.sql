{{ config(enabled=popest.reads('moves')) }}

-- A share that later moved into one study's leaf from another study's area, on each date of the
-- first. The figures are null on a date that the other lacks.
with areas as (
    select * from {{ ref('int_popest__areas') }}
),

moves as (
    select * from {{ ref('int_popest__later_moves') }}
),

inflows as (
    select moves.*
    from moves
    inner join areas as taker
        on moves.study_id = taker.study_id and moves.to_area_id = taker.area_id
    left join areas as own on moves.study_id = own.study_id and moves.area_id = own.area_id
    where taker.is_leaf and own.area_id is null and moves.share > 0
),

totals as (
    select * from {{ ref('int_popest__totals') }}
    where not is_sum
),

dates as (
    select distinct study_id, area_id, estimate_date from totals
    where study_id in (select study_id from inflows)
),

figures as (
    select study_id, area_id, estimate_date, {{ popest.by_measure('rounded') }}
    from totals
    where area_id in (select area_id from inflows)
    group by study_id, area_id, estimate_date
),

-- Of several studies that lose it, the one that is linked first gives it.
offers as (
    select
        {% for measure in popest.measures() %}
        {{ popest.whole_share('figures.' ~ measure) }} as {{ measure }},
        {% endfor %}
        inflows.study_id, inflows.area_id as from_area_id, inflows.to_area_id as area_id,
        dates.estimate_date, givers.study_id as from_study_id,
        row_number() over (
            partition by inflows.study_id, inflows.area_id, inflows.to_area_id, dates.estimate_date
            order by
                figures.area_id is null asc, chain.priority asc,
                chain.boundaries_date desc nulls last,
                givers.study_id asc
        ) as place
    from (select study_id, area_id, to_area_id from inflows) as inflows
    inner join dates on inflows.study_id = dates.study_id and inflows.to_area_id = dates.area_id
    inner join moves as givers
        on inflows.area_id = givers.area_id and inflows.to_area_id = givers.to_area_id
    inner join areas on givers.study_id = areas.study_id and givers.area_id = areas.area_id
    inner join {{ ref('int_popest__link_chain') }} as chain
        on givers.study_id = chain.study_id and givers.study_id = chain.other_id
    left join figures
        on givers.study_id = figures.study_id and givers.area_id = figures.area_id
            and dates.estimate_date = figures.estimate_date
    where areas.is_leaf
)

select
    study_id, area_id, estimate_date, from_area_id, from_study_id,
    {% for measure in popest.measures() %}
    {{ measure }},
    {% endfor %}
    coalesce({{ popest.measures() | join(', ') }}) is null as is_lacking
from offers
where place = 1
