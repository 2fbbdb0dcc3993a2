select
    facilities.*,
    controlled.is_controlled,
    controlled.value + facilities.group_quarters_population + facilities.military_population as population
from {{ ref('int_popest__alaska_dolwd_2_controlled') }} as controlled
inner join {{ ref('int_popest__alaska_dolwd_facilities') }} as facilities
    on {{ popest.same(['study_id', 'area_id', 'estimate_date'], 'controlled', 'facilities') }}
