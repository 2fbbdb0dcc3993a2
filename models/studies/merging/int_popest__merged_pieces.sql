{{ config(enabled=popest.reads('moves')) }}

-- The crosswalk of the areas that more than one code counts towards.
with destinations as (
    select
        *,
        min(area_id) over (partition by study_id, to_area_id) as first_id,
        max(area_id) over (partition by study_id, to_area_id) as last_id
    from {{ ref('int_popest__crosswalk') }}
    where share > 0
)

select study_id, area_id, from_date, until_date, to_area_id, share
from destinations
where first_id != last_id
