{#- A control that is not whole is met by its floor or ceiling. Arizona's step 4 may rescale one beneath another. #}
select controls.*
from {{ ref('int_popest__supplied_controls') }} as controls
inner join {{ ref('popest', 'population_estimates') }} as estimates
    on {{ popest.same(['study_id', 'area_id', 'estimate_date'], 'controls', 'estimates') }}
where controls.is_applied
    and abs({{ popest.measure_value('estimates', 'controls.measure') }} - controls.value) >= 1
    and (estimates.method != 'arizona_sdo' or estimates.parent_id is null)
