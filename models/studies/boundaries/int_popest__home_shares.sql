{{ config(enabled=popest.reads('moves')) }}

-- The share of an earlier parent's figure that the crosswalk gives to each parent of the study: by
-- its own rows, and by those of the areas above it on that day.
with homes as (
    select * from {{ ref('int_popest__homes') }}
),

parents as (
    select homes.study_id, homes.on_date, homes.code, homes.parent_id
    from homes
    inner join (select distinct study_id, on_date, parent_id from homes) as named
        on homes.study_id = named.study_id and homes.on_date = named.on_date
            and homes.code = named.parent_id
    where homes.is_first and not homes.is_overlay
),

lineage as (
    {{ popest.ancestors('parents', id='code', by=['study_id', 'on_date']) }}
)

select
    lineage.study_id, lineage.on_date, lineage.code, pieces.to_area_id as area_id,
    sum(pieces.share) as share
from lineage
inner join {{ ref('int_popest__pieces') }} as pieces
    on lineage.study_id = pieces.study_id and lineage.ancestor_id = pieces.area_id
        and lineage.on_date >= pieces.from_date and lineage.on_date < pieces.until_date
where pieces.may_be_restated and pieces.area_id = pieces.code
group by lineage.study_id, lineage.on_date, lineage.code, pieces.to_area_id
