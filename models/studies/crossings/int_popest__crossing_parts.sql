{{ config(enabled=popest.reads('moves')) }}

-- What a giving area is made of on the eve of its change: a share of each area's rows whose
-- boundaries are from from_date until until_date.
with events as (
    select distinct
        study_id, effective_date, from_area_id,
        concat_ws(chr(31), study_id, {{ popest.as_text('effective_date') }}) as event_key
    from {{ ref('int_popest__border_changes') }}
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

moves as (
    select * from ({{ popest.follow_changes('earlier_changes') }}) as followed
)

select
    events.study_id, events.effective_date, events.from_area_id, moves.area_id as supplied_area_id,
    moves.from_date, moves.until_date, moves.share
from events
inner join moves on events.event_key = moves.study_id and events.from_area_id = moves.to_area_id
union all
select
    events.study_id, events.effective_date, events.from_area_id,
    events.from_area_id as supplied_area_id,
    coalesce(max(moves.until_date), date '1000-01-01') as from_date,
    events.effective_date as until_date, 1e0 as share
from events
left join moves on events.event_key = moves.study_id and events.from_area_id = moves.area_id
group by events.study_id, events.effective_date, events.from_area_id
