{{ config(enabled=popest.reads('moves')) }}

-- The areas above each end of a change, as they stood then. The `reading` that popest takes is ''.
-- Any other that the inputs allow goes by the code at which it parts from that one.
with recursive changes as (
    select * from {{ ref('int_popest__border_changes') }}
),

givers as (
    select * from {{ ref('int_popest__giver_people') }}
),

stated as (
    select
        study_id, area_id, on_date, min(parent_id) as parent_id,
        bool_or(parent_id is distinct from likely_id) as is_unlikely
    from {{ ref('int_popest__stated_parents') }}
    where is_possible
    group by study_id, area_id, on_date
),

ends as (
    select study_id, from_area_id as area_id, effective_date - 1 as on_date from changes
    union
    select study_id, to_area_id as area_id, effective_date as on_date from changes
),

last_sizes as (
    select study_id, area_id, min(people) as people
    from (
        select study_id, area_id, people from {{ ref('int_popest__area_sizes') }}
        union all
        select changes.study_id, changes.from_area_id, givers.fewest
        from changes
        inner join givers
            on changes.study_id = givers.study_id and changes.from_area_id = givers.from_area_id
                and changes.effective_date = givers.effective_date
        where changes.retires_area
    ) as sizes
    group by study_id, area_id
),

-- From then on an area had at least its last people, less those that it has since received.
sized as (
    select
        ends.study_id, ends.area_id, ends.on_date,
        greatest(max(last_sizes.people) - coalesce(sum(changes.share * givers.most), 0), 1)
            as people
    from ends
    left join last_sizes
        on ends.study_id = last_sizes.study_id and ends.area_id = last_sizes.area_id
    left join changes
        on ends.study_id = changes.study_id and ends.area_id = changes.to_area_id
            and ends.on_date < changes.effective_date
    left join givers
        on changes.study_id = givers.study_id and changes.from_area_id = givers.from_area_id
            and changes.effective_date = givers.effective_date
    group by ends.study_id, ends.area_id, ends.on_date
),

-- Sizes rule out nothing for an area that is said to have come with a share.
options as (
    select
        past.study_id, past.area_id, past.parent_id, past.from_date, past.until_date, past.is_main,
        case when came.area_id is null then past.room else 1e18 end as room
    from {{ ref('int_popest__past_parents') }} as past
    left join (
        select distinct study_id, area_id from stated
        where is_unlikely
    ) as came on past.study_id = came.study_id and past.area_id = came.area_id
),

-- An area did not come whole with a share that has room for under half of it.
-- The first `reading` is cut from a code, as Postgres needs one collation throughout a recursion.
climb as (
    select
        study_id, area_id, on_date, people, area_id as ancestor_id, 0 as height,
        left(area_id, 0) as reading, cast(null as int) as parts_at
    from sized
    union all
    select
        climb.study_id, climb.area_id, climb.on_date, climb.people,
        options.parent_id as ancestor_id, climb.height + 1 as height,
        case
            when climb.reading != '' or stated.parent_id is not null or options.is_main
                then climb.reading
            else options.parent_id
        end as reading,
        coalesce(
            climb.parts_at,
            case when stated.parent_id is null and not options.is_main then climb.height end
        ) as parts_at
    from climb
    inner join options
        on climb.study_id = options.study_id and climb.ancestor_id = options.area_id
            and climb.on_date >= options.from_date and climb.on_date < options.until_date
    left join stated
        on climb.study_id = stated.study_id and climb.ancestor_id = stated.area_id
            and climb.on_date = stated.on_date
    where climb.height < {{ popest.max_depth() }} and coalesce(
            options.parent_id = stated.parent_id,
            options.is_main or climb.people < 2 * options.room
        )
),

ancestors as (
    select
        study_id, area_id, on_date, reading, ancestor_id, min(height) as height,
        min(parts_at) as parts_at
    from climb
    group by study_id, area_id, on_date, reading, ancestor_id
)

select study_id, area_id, on_date, reading, parts_at, ancestor_id, height from ancestors
union all
select distinct
    others.study_id, others.area_id, others.on_date, others.reading, others.parts_at,
    taken.ancestor_id, taken.height
from ancestors as others
inner join ancestors as taken
    on others.study_id = taken.study_id and others.area_id = taken.area_id
        and others.on_date = taken.on_date and others.parts_at >= taken.height
where taken.reading = ''
