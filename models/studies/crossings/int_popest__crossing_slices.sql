{{ config(enabled=popest.reads('cells')) }}

-- Every table by characteristic that a study with a crossing may read, for any purpose.
select
    offered.study_id, offered.area_id, offered.supplied_area_id, offered.source, offered.slice_date,
    offered.boundaries_date, offered.place_id, offered.is_first, offered.share, offered.population,
    offered.group_quarters_population, offered.source_file, offered.source_line, slices.slice_id,
    {{ popest.number_of([
        'offered.study_id', 'offered.area_id', 'offered.source', 'offered.slice_date',
    ]) }} as slice_key,
    -- The areas of one level and date share their age groups, though some list only a few.
    {{ popest.number_of([
        'offered.study_id', 'offered.source', 'offered.slice_date',
        'case when areas.is_top then 0 when not (areas.is_leaf or areas.is_overlay) then 1 else 2 end',
    ]) }} as sheet_key
from {{ ref('int_popest__offered_slices') }} as offered
inner join {{ ref('int_popest__studies') }} as studies on offered.study_id = studies.study_id
left join {{ ref('int_popest__areas') }} as areas
    on offered.study_id = areas.study_id and offered.area_id = areas.area_id
left join {{ ref('int_popest__slices') }} as slices
    on offered.study_id = slices.study_id and offered.area_id = slices.area_id
        and offered.place_id = slices.place_id and not slices.is_summed
where offered.reason is null
    and coalesce(offered.indicator = studies.indicator, offered.source != 'indicator')
    and offered.study_id in (select study_id from {{ ref('int_popest__parent_crossings') }})
