{{ config(enabled=popest.reads('moves')) }}

-- How far a parent's figure may be from its leaves with nobody missing from it. The parents that
-- are unchanged since their figure's boundaries show how closely the two agree in a study, and so
-- does any that agrees to the person.
with changed as (
    select pieces.study_id, pieces.to_area_id as area_id, max(changes.effective_date) as last_date
    from {{ ref('int_popest__crosswalk') }} as pieces
    inner join {{ ref('int_popest__area_changes') }} as changes
        on pieces.study_id = changes.study_id and pieces.area_id = changes.to_area_id
    where changes.is_in_force
    group by pieces.study_id, pieces.to_area_id
),

witnesses as (
    select gaps.study_id, gaps.source, abs(gaps.shortfall) as distance
    from {{ ref('int_popest__parent_gaps') }} as gaps
    inner join {{ ref('int_popest__areas') }} as areas
        on gaps.study_id = areas.study_id and gaps.area_id = areas.area_id
    left join changed on gaps.study_id = changed.study_id and gaps.area_id = changed.area_id
    where not areas.is_leaf and gaps.source != 'census' and gaps.shortfall is not null
        and (abs(gaps.gap) < 1 or coalesce(changed.last_date <= gaps.boundaries_date, true))
)

-- Five medians are over three standard deviations of a bell curve.
select
    study_id,
    source,
    least(5 * percentile_cont(0.5) within group (order by distance), 0.1) as allowed
from witnesses
group by study_id, source
