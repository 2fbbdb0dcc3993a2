{{ config(enabled=popest.is_declared('has_fiscal_years')) }}

-- Each leaf beneath each control that is dated by the estimate that its series starts from. A
-- control is renewed if its area has one on that very date.
select
    starts.study_id, lineage.area_id, starts.estimate_date as start_date,
    controls.area_id as control_id, controls.estimate_date, controls.measure, controls.value,
    controls.source_file, controls.source_line,
    bool_or(
        controls.estimate_date = starts.estimate_date
        and controls.measure in ('population', 'household_population')
    ) over (partition by controls.study_id, controls.area_id) as is_renewed
from {{ ref('int_popest__supplied_controls') }} as controls
inner join {{ ref('int_popest__year_steps') }} as starts on controls.study_id = starts.study_id
inner join {{ ref('int_popest__ancestors') }} as lineage
    on controls.study_id = lineage.study_id and controls.area_id = lineage.ancestor_id
inner join {{ ref('int_popest__areas') }} as areas
    on lineage.study_id = areas.study_id and lineage.area_id = areas.area_id
where starts.year_number = 0 and areas.is_leaf and controls.is_applied
    and controls.estimate_date > starts.census_date
    and controls.estimate_date <= starts.estimate_date
