{{ config(enabled=popest.has_input()) }}

-- A control that is not whole is met by its floor or ceiling. Some methods rescale one beneath
-- another.
select controls.*
from {{ ref('int_popest__supplied_controls') }} as controls
inner join {{ ref('popest', 'population_estimates') }} as estimates
    on controls.study_id = estimates.study_id and controls.area_id = estimates.area_id
        and controls.estimate_date = estimates.estimate_date
inner join {{ ref('int_popest__checked_studies') }} as studies
    on controls.study_id = studies.study_id
where controls.is_applied
    and abs({{ popest.measure_value('estimates', 'controls.measure') }} - controls.value) >= 1
    and (not studies.scales_nested_controls or estimates.parent_id is null)
