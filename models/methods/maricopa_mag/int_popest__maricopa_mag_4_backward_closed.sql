{{ config(enabled=popest.runs('maricopa_mag'), tags='maricopa_mag') }}

-- Step 4. The backward series R already meets the closing census, so closing it is the inverted
-- Das Gupta: R * (P0 / R0) ^ (1 - f). One that could not be made is replaced by the straight line.
with backwards as (
    select * from {{ ref('int_popest__maricopa_mag_2_backward') }}
),

terms as (
    select
        study_id, area_id, estimate_date, obstacle,
        case when obstacle is null then closure else 'straight_line' end as closure,
        postcensal as r,
        share as f,
        opening_count as p0,
        max(case when share = 0 then postcensal end) over (partition by study_id, area_id) as r0,
        closing_count as p1,
        max(case when share = 1 then postcensal end) over (partition by study_id, area_id) as r1
    from backwards
)

select
    study_id, area_id, estimate_date, f as share,
    {{ popest.close('closure', q='r', q0='r0', q1='r1') }} as value,
    case
        when obstacle is not null and f not in (0, 1) then 'straight_line: ' || obstacle
        else {{ popest.closure_rule('closure', q='r', q0='r0', q1='r1') }}
    end as rule
from terms
