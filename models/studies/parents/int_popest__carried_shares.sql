{{ config(enabled=popest.reads('moves')) }}

-- What each change does to the parents of the study's last day, by each reading.
with shares as (
    select * from {{ ref('int_popest__parent_shares') }}
),

-- A parent's later changes carry on what it gained or lost, as they do the rest of it.
carried as (
    select
        shares.study_id, shares.effective_date, shares.from_area_id, shares.to_area_id,
        shares.from_reading, shares.to_reading, crosswalk.to_area_id as parent_id,
        shares.share * crosswalk.share as share
    from shares
    inner join {{ ref('int_popest__crosswalk') }} as crosswalk
        on shares.study_id = crosswalk.study_id and shares.area_id = crosswalk.area_id
            and shares.on_date >= crosswalk.from_date and shares.on_date < crosswalk.until_date
    where shares.share != 0
)

select * from carried
union all
-- So they also take it across the boundaries of the parents above.
select
    shares.study_id, shares.effective_date, shares.from_area_id, shares.to_area_id,
    shares.from_reading, shares.to_reading, later.parent_id,
    shares.share * parts.share * later.share as share
from shares
inner join {{ ref('int_popest__crossing_parts') }} as parts
    on shares.study_id = parts.study_id and shares.area_id = parts.supplied_area_id
        and shares.on_date >= parts.from_date and shares.on_date < parts.until_date
inner join {{ ref('int_popest__giver_people') }} as sized
    on parts.study_id = sized.study_id and parts.effective_date = sized.effective_date
        and parts.from_area_id = sized.from_area_id
inner join carried as later
    on parts.study_id = later.study_id and parts.effective_date = later.effective_date
        and parts.from_area_id = later.from_area_id
where shares.share != 0 and later.from_reading = '' and later.to_reading = ''
