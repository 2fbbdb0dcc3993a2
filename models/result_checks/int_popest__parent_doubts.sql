{{ config(enabled=popest.reads('moves')) }}

-- By how many people each other reading of a change would alter each parent's earlier figures.
with shares as (
    select * from {{ ref('int_popest__carried_shares') }}
),

lineages as (
    select * from {{ ref('int_popest__change_lineages') }}
),

readings as (
    select distinct study_id, effective_date, from_area_id, to_area_id, from_reading, to_reading
    from {{ ref('int_popest__parent_shares') }}
    where from_reading != '' or to_reading != ''
),

shifts as (
    select
        readings.study_id, readings.effective_date, readings.from_area_id, readings.to_area_id,
        readings.from_reading, readings.to_reading, shares.parent_id,
        sum(
            shares.share
            * case when shares.from_reading = '' and shares.to_reading = '' then -1 else 1 end
        ) as share
    from readings
    inner join shares
        on readings.study_id = shares.study_id and readings.effective_date = shares.effective_date
            and readings.from_area_id = shares.from_area_id
            and readings.to_area_id = shares.to_area_id
    where shares.from_reading = '' and shares.to_reading = ''
        or readings.from_reading = shares.from_reading and readings.to_reading = shares.to_reading
    group by
        readings.study_id, readings.effective_date, readings.from_area_id, readings.to_area_id,
        readings.from_reading, readings.to_reading, shares.parent_id
)

select
    shifts.study_id, shifts.effective_date, shifts.from_area_id, shifts.to_area_id,
    shifts.from_reading, shifts.to_reading, shifts.parent_id, others.ancestor_id as area_id,
    taken.ancestor_id as taken_id, abs(shifts.share) * people.most as people
from shifts
inner join {{ ref('int_popest__giver_people') }} as people
    on shifts.study_id = people.study_id and shifts.effective_date = people.effective_date
        and shifts.from_area_id = people.from_area_id
-- The area whose parent is in doubt is on the giver's side, or else on the taker's.
inner join lineages as others
    on shifts.study_id = others.study_id and others.height = others.parts_at
        and others.reading = coalesce(nullif(shifts.from_reading, ''), shifts.to_reading)
        and others.area_id
        = case when shifts.from_reading = '' then shifts.to_area_id else shifts.from_area_id end
        and others.on_date
        = shifts.effective_date - case when shifts.from_reading = '' then 0 else 1 end
left join lineages as taken
    on others.study_id = taken.study_id and others.area_id = taken.area_id
        and others.on_date = taken.on_date and others.height + 1 = taken.height
        and taken.reading = ''
where abs(shifts.share) * people.most >= 0.5
