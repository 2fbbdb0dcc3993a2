{{ config(enabled=popest.runs('maricopa_mag'), tags='maricopa_mag') }}

-- Step 5. Each series weighs most near its own census: forward * (1 - f) + backward * f.
with forwards as (
    select * from {{ ref('int_popest__maricopa_mag_3_forward_closed') }}
),

backwards as (
    select * from {{ ref('int_popest__maricopa_mag_4_backward_closed') }}
)

select
    forwards.study_id,
    forwards.area_id,
    forwards.estimate_date,
    {{ popest.time_weighted_merge('forwards.value', 'backwards.value', 'forwards.share') }} as value
from forwards
inner join backwards
    on forwards.study_id = backwards.study_id and forwards.area_id = backwards.area_id
        and forwards.estimate_date = backwards.estimate_date
