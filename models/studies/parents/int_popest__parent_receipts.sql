{{ config(enabled=popest.reads('moves')) }}

-- The codes that a parent was put together from on each day that it received a share. Its own is
-- one of them if it stood there before.
with handovers as (
    select * from {{ ref('int_popest__handovers') }}
),

changes as (
    select * from handovers
    where is_real or exists (
            select 1 from handovers as earlier
            where earlier.study_id = handovers.study_id and earlier.is_real
                and handovers.from_area_id in (earlier.from_area_id, earlier.to_area_id)
        )
),

homes as (
    select distinct study_id, parent_id from {{ ref('int_popest__homes') }}
),

parents as (
    select study_id, parent_id from homes
    union
    select moves.study_id, moves.area_id as parent_id
    from {{ ref('int_popest__area_moves') }} as moves
    inner join homes on moves.study_id = homes.study_id and moves.to_area_id = homes.parent_id
),

events as (
    select
        study_id, area_id, effective_date, bool_or(is_receipt) as receives,
        bool_or(not is_receipt) as gives, bool_or(is_receipt or is_kept) as stands_after,
        bool_or(is_kept) as keeps
    from (
        select
            study_id, from_area_id as area_id, effective_date, false as is_receipt,
            from_area_id = to_area_id as is_kept
        from changes
        union all
        select study_id, to_area_id, effective_date, true, false from changes
        where from_area_id != to_area_id
    ) as ends
    group by study_id, area_id, effective_date
),

histories as (
    select
        *,
        lag(stands_after) over history as stood,
        coalesce(
            max(case when receives then effective_date end) over (
                partition by study_id, area_id order by effective_date
                rows between unbounded preceding and 1 preceding
            ),
            date '1000-01-01'
        ) as since
    from events
    window history as (partition by study_id, area_id order by effective_date)
),

given as (
    select
        study_id, area_id, to_area_id, min(boundaries_date) as first_date,
        count(*) over (partition by study_id, to_area_id) = 1 as is_alone
    from {{ ref('int_popest__merged_rows') }}
    group by study_id, area_id, to_area_id
),

-- Figures under a closing code may be restated, so beside another code's they show nothing.
shown as (
    select study_id, area_id, first_date from given
    where area_id != to_area_id or is_alone
    union all
    select study_id, area_id, first_date from {{ ref('int_popest__neighbour_codes') }}
)

select
    changes.study_id, changes.to_area_id as parent_id, changes.effective_date,
    changes.from_area_id as giver_id, changes.share, histories.since
from changes
inner join parents on changes.study_id = parents.study_id and changes.to_area_id = parents.parent_id
inner join histories
    on changes.study_id = histories.study_id and changes.from_area_id = histories.area_id
        and changes.effective_date = histories.effective_date
where changes.from_area_id != changes.to_area_id
union all
select
    histories.study_id, parents.parent_id, histories.effective_date, histories.area_id as giver_id,
    1e0 as share, histories.since
from histories
inner join parents
    on histories.study_id = parents.study_id and histories.area_id = parents.parent_id
left join (
    select study_id, area_id, min(first_date) as first_date from shown
    group by study_id, area_id
) as earliest on histories.study_id = earliest.study_id and histories.area_id = earliest.area_id
where histories.receives and case
        when histories.gives then histories.keeps
        else coalesce(histories.stood, earliest.first_date < histories.effective_date, false)
    end
