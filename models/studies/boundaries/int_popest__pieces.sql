{{ config(enabled=popest.reads('moves')) }}

-- The crosswalk of the studies that have a change, with what sort of area each row leads to.
with areas as (
    select * from {{ ref('int_popest__areas') }}
),

changes as (
    select * from {{ ref('int_popest__coded_changes') }}
),

pieces as (
    select
        crosswalk.study_id, crosswalk.area_id, coalesce(aliases.code, crosswalk.area_id) as code,
        crosswalk.from_date, crosswalk.until_date, crosswalk.to_area_id, crosswalk.share,
        areas.is_top, areas.is_leaf, areas.is_overlay,
        not areas.is_leaf and not areas.is_overlay as is_parent
    from {{ ref('int_popest__crosswalk') }} as crosswalk
    inner join areas on crosswalk.study_id = areas.study_id and crosswalk.to_area_id = areas.area_id
    left join {{ ref('int_popest__aliases') }} as aliases
        on crosswalk.study_id = aliases.study_id and crosswalk.area_id = aliases.area_id
    where crosswalk.share > 0 and crosswalk.study_id in (select study_id from changes)
)

select
    *,
    min(code) over destination != max(code) over destination as is_merged,
    -- A leaf may gain or lose by the changes of the areas that overlap it, such as Alaska's places.
    is_parent or is_leaf
    and bool_or(is_overlay and from_date > date '1000-01-01' or is_overlay and code != to_area_id)
        over (partition by study_id) as may_be_restated
from pieces
window destination as (partition by study_id, to_area_id)
