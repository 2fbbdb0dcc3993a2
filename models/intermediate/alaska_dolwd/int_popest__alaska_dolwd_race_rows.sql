select supplied.*, supplied.race = studies.multiracial_race as is_multiracial
from (
    {{ popest.study_rows(
        ref('stg_popest__race_estimates'), 'estimate_date', [], ['tabulation', 'sex', 'age', 'race', 'origin', 'population']) }}
) as supplied
inner join {{ ref('int_popest__studies') }} as studies on supplied.study_id = studies.study_id
inner join {{ ref('int_popest__areas') }} as areas on supplied.study_id = areas.study_id and supplied.area_id = areas.area_id
where studies.method = 'alaska_dolwd' and supplied.estimate_date between studies.start_date and studies.end_date
    and not areas.is_overlay and (areas.depth = 1 or areas.is_top and areas.is_leaf)
