{{ config(enabled=popest.reads('moves')) }}

-- How many people of each share that a parent received may have come in whole areas: those whom the
-- rows of its areas for that day do not account for.
with receipts as (
    select * from {{ ref('int_popest__parent_receipts') }}
),

people as (
    select * from {{ ref('int_popest__giver_people') }}
),

moves as (
    select * from {{ ref('int_popest__area_moves') }}
),

homes as (
    select * from {{ ref('int_popest__homes') }}
    where is_main
),

-- The codes that the two parents are known by in the end.
later_codes as (
    select
        study_id, parent_id, effective_date, giver_id, code, bool_or(is_receiver) as is_receiver
    from (
        select *, giver_id as code, false as is_receiver from receipts
        union all
        select *, parent_id as code, true as is_receiver from receipts
        union all
        select receipts.*, moves.to_area_id as code, false as is_receiver
        from receipts
        inner join moves
            on receipts.study_id = moves.study_id and receipts.giver_id = moves.area_id
                and receipts.effective_date > moves.from_date
                and receipts.effective_date <= moves.until_date
        union all
        select receipts.*, moves.to_area_id as code, true as is_receiver
        from receipts
        inner join moves
            on receipts.study_id = moves.study_id and receipts.parent_id = moves.area_id
                and receipts.effective_date >= moves.from_date
                and receipts.effective_date < moves.until_date
    ) as codes
    group by study_id, parent_id, effective_date, giver_id, code
),

moved as (
    select
        changes.study_id, changes.effective_date, givers.parent_id as from_code,
        takers.parent_id as to_code, changes.from_parent_id, changes.to_parent_id,
        changes.share * coalesce(people.most, 0) as people
    from {{ ref('int_popest__border_changes') }} as changes
    left join homes as givers
        on changes.study_id = givers.study_id and changes.from_area_id = givers.area_id
    inner join homes as takers
        on changes.study_id = takers.study_id and changes.to_area_id = takers.area_id
    left join people
        on changes.study_id = people.study_id and changes.effective_date = people.effective_date
            and changes.from_area_id = people.from_area_id
),

-- A giver's figures may lack those whom its areas had taken in before.
gained as (
    select
        codes.study_id, codes.parent_id, codes.effective_date, codes.giver_id,
        sum(moved.people) as people
    from later_codes as codes
    inner join moved
        on codes.study_id = moved.study_id and codes.code = moved.to_code
            and codes.effective_date > moved.effective_date
    group by codes.study_id, codes.parent_id, codes.effective_date, codes.giver_id
),

accounted as (
    select
        givers.study_id, givers.parent_id, givers.effective_date, givers.giver_id,
        sum(moved.people) as people
    from moved
    inner join later_codes as givers
        on moved.study_id = givers.study_id and moved.effective_date = givers.effective_date
            and moved.from_code = givers.code and not givers.is_receiver
    inner join later_codes as takers
        on givers.study_id = takers.study_id and givers.effective_date = takers.effective_date
            and givers.parent_id = takers.parent_id and givers.giver_id = takers.giver_id
            and moved.to_code = takers.code and takers.is_receiver
    where coalesce(moved.from_parent_id = givers.giver_id, true)
        and coalesce(moved.to_parent_id = givers.parent_id, true)
    group by givers.study_id, givers.parent_id, givers.effective_date, givers.giver_id
),

-- A giver without a figure of its own is sized by the leaves that it kept.
kept as (
    select
        moves.study_id, moves.area_id, moves.from_date, moves.until_date,
        max(sizes.people / moves.share) as people
    from moves
    inner join {{ ref('int_popest__area_sizes') }} as sizes
        on moves.study_id = sizes.study_id and moves.area_id = sizes.area_id
    where moves.area_id = moves.to_area_id and moves.share > 0
    group by moves.study_id, moves.area_id, moves.from_date, moves.until_date
),

-- Where a share's size is not known, it may have held anyone.
rooms as (
    select
        receipts.*,
        coalesce(
            receipts.share * (coalesce(people.most, kept.people) + coalesce(gained.people, 0))
            - coalesce(accounted.people, 0),
            1e18
        ) as room
    from receipts
    left join people
        on receipts.study_id = people.study_id and receipts.effective_date = people.effective_date
            and receipts.giver_id = people.from_area_id
    left join kept
        on receipts.study_id = kept.study_id and receipts.giver_id = kept.area_id
            and receipts.effective_date > kept.from_date
            and receipts.effective_date <= kept.until_date
    left join gained
        on receipts.study_id = gained.study_id and receipts.parent_id = gained.parent_id
            and receipts.effective_date = gained.effective_date
            and receipts.giver_id = gained.giver_id
    left join accounted
        on receipts.study_id = accounted.study_id and receipts.parent_id = accounted.parent_id
            and receipts.effective_date = accounted.effective_date
            and receipts.giver_id = accounted.giver_id
)

select
    study_id, parent_id, effective_date, giver_id, since, greatest(room, 0) as room,
    row_number() over (
        partition by study_id, parent_id, effective_date
        order by giver_id = parent_id desc nulls last, room desc nulls last, giver_id asc
    ) = 1 as is_main
from rooms
