{{ config(enabled=popest.reads('moves')) }}

-- The changes that move a study's figures, by the one code of each area.
with changes as (
    select changes.*
    from {{ ref('int_popest__area_changes') }} as changes
    inner join {{ ref('int_popest__reached_codes') }} as codes
        on changes.study_id = codes.study_id and changes.from_area_id = codes.area_id
),

aliases as (
    select * from {{ ref('int_popest__aliases') }}
)

select
    changes.study_id, changes.effective_date, changes.effective_date as stated_date,
    coalesce(givers.code, changes.from_area_id) as from_area_id,
    coalesce(takers.code, changes.to_area_id) as to_area_id,
    changes.share, changes.retires_area, changes.to_area_status, changes.from_parent_id,
    changes.to_parent_id, changes.is_built_in, changes.source_file, changes.source_line
from changes
left join aliases as givers
    on changes.study_id = givers.study_id and changes.from_area_id = givers.area_id
left join aliases as takers
    on changes.study_id = takers.study_id and changes.to_area_id = takers.area_id
where changes.is_in_force and changes.share > 0
union all
-- A parent that goes whole to another after the study is in it under the later code.
select
    handovers.study_id, handovers.effective_date, min(changes.effective_date) as stated_date,
    handovers.from_area_id, handovers.to_area_id, handovers.share, handovers.retires_area,
    {{ popest.min_by('changes.to_area_status', 'changes.effective_date') }} as to_area_status,
    null as from_parent_id, null as to_parent_id, bool_and(changes.is_built_in) as is_built_in,
    {{ popest.location(rows='changes') }}
from {{ ref('int_popest__handovers') }} as handovers
inner join changes
    on handovers.study_id = changes.study_id and handovers.to_area_id = changes.to_area_id
left join aliases
    on handovers.study_id = aliases.study_id and handovers.from_area_id = aliases.area_id
where not handovers.is_real and not changes.is_in_force and aliases.code is null
    and changes.from_area_id != changes.to_area_id
group by
    handovers.study_id, handovers.effective_date, handovers.from_area_id, handovers.to_area_id,
    handovers.share, handovers.retires_area
