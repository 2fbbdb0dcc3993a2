select
    forwards.study_id,
    forwards.area_id,
    forwards.estimate_date,
    {{ popest.time_weighted_merge('forwards.value', 'backwards.value', 'forwards.share') }} as value
from {{ ref('int_popest__maricopa_mag_3_forward_closed') }} as forwards
inner join {{ ref('int_popest__maricopa_mag_4_backward_closed') }} as backwards
    on {{ popest.same(['study_id', 'area_id', 'estimate_date'], 'forwards', 'backwards') }}
