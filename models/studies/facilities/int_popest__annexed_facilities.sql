{{ config(enabled=popest.reads('facility_counts') and popest.reads('annexations')) }}

-- The share of each annexation's group quarters that is in facilities which have moved with it.
with recursive sides as (
    select
        study_id, effective_date, from_area_id, to_area_id, direction, area_id,
        sum(all_quarters) as people,
        {{ popest.number_of(['study_id', 'effective_date', 'from_area_id', 'to_area_id']) }}
            as annexation_key
    from {{ ref('int_popest__annexations') }}
    where all_quarters > 0
    group by study_id, effective_date, from_area_id, to_area_id, direction, area_id
),

annexations as (
    select distinct study_id, effective_date, from_area_id, to_area_id, annexation_key, people
    from sides
),

edges as (
    select
        annexations.study_id, annexations.effective_date,
        '(' || annexations.annexation_key || ')' as mark,
        coalesce(givers.area_id, '') as from_id, coalesce(takers.area_id, '') as to_id
    from annexations
    left join sides as givers
        on annexations.annexation_key = givers.annexation_key and givers.direction = -1
    left join sides as takers
        on annexations.annexation_key = takers.annexation_key and takers.direction = 1
),

-- A facility may be annexed more than once between two of its reports.
routes as (
    select
        study_id, from_id, to_id, effective_date as first_date, effective_date as last_date,
        mark as marks, 1 as hops
    from edges
    union all
    select
        routes.study_id, routes.from_id, edges.to_id, routes.first_date,
        edges.effective_date as last_date, routes.marks || edges.mark as marks,
        routes.hops + 1 as hops
    from routes
    inner join edges on routes.study_id = edges.study_id and routes.to_id = edges.from_id
    where edges.effective_date >= routes.last_date and position(edges.mark in routes.marks) = 0
        and routes.hops < 4
),

-- It moved with the shortest run of annexations from its one area to the other, within a year of
-- the two reports.
taken as (
    select
        moves.study_id, moves.estimate_date, moves.facility_key, moves.after_date, moves.stands_for,
        routes.marks,
        rank() over (
            partition by moves.study_id, moves.estimate_date, moves.facility_key, moves.after_date
            order by routes.hops
        ) as place
    from {{ ref('int_popest__facility_moves') }} as moves
    inner join routes
        on moves.study_id = routes.study_id and moves.from_id = routes.from_id
            and moves.to_id = routes.to_id
    where moves.kind = 'group_quarters'
        and routes.first_date >= {{ popest.add_months('moves.after_date', -12) }}
        and routes.last_date <= {{ popest.add_months('moves.by_date', 12) }}
),

matches as (
    select distinct
        annexations.*, taken.estimate_date, taken.facility_key, taken.after_date, taken.stands_for
    from taken
    inner join annexations on taken.study_id = annexations.study_id
    where taken.place = 1 and annexations.effective_date <= taken.estimate_date
        and position('(' || annexations.annexation_key || ')' in taken.marks) > 0
),

facilities as (
    select study_id, estimate_date, from_area_id, to_area_id, sum(stands_for) as people
    from (
        select distinct
            study_id, estimate_date, from_area_id, to_area_id, facility_key, after_date, stands_for
        from matches
    ) as each_move
    group by study_id, estimate_date, from_area_id, to_area_id
),

matched as (
    select distinct study_id, estimate_date, effective_date, from_area_id, to_area_id, people
    from matches
)

select
    matched.study_id, matched.estimate_date, matched.effective_date, matched.from_area_id,
    matched.to_area_id,
    least(facilities.people / sum(matched.people) over (
        partition by
            matched.study_id, matched.estimate_date, matched.from_area_id, matched.to_area_id
    ), 1) as share
from matched
inner join facilities
    on matched.study_id = facilities.study_id and matched.estimate_date = facilities.estimate_date
        and matched.from_area_id = facilities.from_area_id
        and matched.to_area_id = facilities.to_area_id
