{{ config(enabled=popest.reads('moves')) }}

-- What a change takes from each parent of its eve, and gives to each of its day, by each reading.
with changes as (
    select
        *, concat_ws(chr(31), from_area_id, to_area_id, {{ popest.as_text('effective_date') }})
            as change_key
    from {{ ref('int_popest__border_changes') }}
),

lineages as (
    select * from {{ ref('int_popest__change_lineages') }}
),

inside as (
    select distinct study_id, area_id from {{ ref('int_popest__crosswalk') }}
),

-- All that lies outside the study counts as one place.
sides as (
    select
        ends.study_id, ends.change_key, ends.effective_date, ends.direction, ends.on_date,
        lineages.reading, lineages.ancestor_id, lineages.height,
        case
            when lineages.height = 0 then coalesce(inside.area_id, '') else lineages.ancestor_id
        end as place
    from (
        select *, from_area_id as area_id, effective_date - 1 as on_date, -1 as direction
        from changes
        union all
        select *, to_area_id as area_id, effective_date as on_date, 1 as direction
        from changes
    ) as ends
    inner join lineages
        on ends.study_id = lineages.study_id and ends.area_id = lineages.area_id
            and ends.on_date = lineages.on_date
    left join inside on ends.study_id = inside.study_id and ends.area_id = inside.area_id
    where not ends.is_with_heir
),

own_rows as (
    select
        changes.study_id, changes.effective_date, coalesce(givers.area_id, '') as from_place,
        coalesce(takers.area_id, '') as to_place, bool_or(people.most is not null) as is_sized
    from {{ ref('int_popest__area_changes') }} as changes
    left join inside as givers
        on changes.study_id = givers.study_id and changes.from_area_id = givers.area_id
    left join inside as takers
        on changes.study_id = takers.study_id and changes.to_area_id = takers.area_id
    left join {{ ref('int_popest__giver_people') }} as people
        on changes.study_id = people.study_id and changes.effective_date = people.effective_date
            and changes.from_area_id = people.from_area_id
    where changes.is_in_force
    group by changes.study_id, changes.effective_date, givers.area_id, takers.area_id
),

-- A change ends at the parent that holds both its ends, or at two whose own row for that day has
-- its people already. That row moves the parents above them too, if its size is known.
pairs as (
    select
        givers.study_id, givers.change_key, givers.reading as from_reading,
        takers.reading as to_reading, givers.height as from_height, takers.height as to_height,
        givers.height + takers.height > 0
        and (givers.ancestor_id = takers.ancestor_id or own_rows.study_id is not null) as meets,
        givers.ancestor_id = takers.ancestor_id or own_rows.is_sized as ends_above
    from sides as givers
    inner join sides as takers
        on givers.study_id = takers.study_id and givers.change_key = takers.change_key
    left join own_rows
        on givers.study_id = own_rows.study_id and givers.effective_date = own_rows.effective_date
            and givers.place = own_rows.from_place and takers.place = own_rows.to_place
    where givers.direction = -1 and takers.direction = 1
),

readings as (
    select
        study_id, change_key, from_reading, to_reading,
        min(case when meets then from_height end) as from_meets,
        min(case when meets then to_height end) as to_meets,
        min(case when meets and ends_above then from_height end) as from_ends,
        min(case when meets and ends_above then to_height end) as to_ends
    from pairs
    group by study_id, change_key, from_reading, to_reading
)

-- An area that is not moved has a row of 0, so that every reading has some.
select
    changes.study_id, changes.effective_date, changes.from_area_id, changes.to_area_id,
    readings.from_reading, readings.to_reading, sides.ancestor_id as area_id, sides.on_date,
    case
        when sides.height = 0 then 0
        when sides.direction = -1
            and (sides.height = readings.from_meets or sides.height >= readings.from_ends) then 0
        when sides.direction = 1
            and (sides.height = readings.to_meets or sides.height >= readings.to_ends) then 0
        else sides.direction * changes.share
    end as share
from readings
inner join changes
    on readings.study_id = changes.study_id and readings.change_key = changes.change_key
inner join sides
    on readings.study_id = sides.study_id and readings.change_key = sides.change_key
        and sides.reading
        = case when sides.direction = 1 then readings.to_reading else readings.from_reading end
