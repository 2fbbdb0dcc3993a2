{{ config(enabled=popest.has_input()) }}

-- A control that is not whole is met by its floor or ceiling. One that yields to another is scaled.
with controls as (
    select study_id, area_id, estimate_date, measure, value from {{ ref('int_popest__controls') }}
    where not yields
    union all
    select study_id, area_id, estimate_date, measure, value
    from {{ ref('int_popest__supplied_controls') }}
    where is_used_by_method
)

select controls.*
from controls
inner join {{ ref('popest', 'population_estimates') }} as estimates
    on controls.study_id = estimates.study_id and controls.area_id = estimates.area_id
        and controls.estimate_date = estimates.estimate_date
where abs({{ popest.measure_value('estimates', 'controls.measure') }} - controls.value) >= 1
