{{ config(enabled=popest.runs('maricopa_mag'), tags='maricopa_mag') }}

-- Step 3. Das Gupta on the forward series: Q * (P1 / Q1) ^ f.
-- A series that could not be made is replaced by the straight line.
with forwards as (
    select * from {{ ref('int_popest__maricopa_mag_1_forward') }}
),

terms as (
    select
        study_id, area_id, estimate_date, obstacle,
        case when obstacle is null then closure else 'straight_line' end as closure,
        postcensal as q,
        share as f,
        opening_count as p0,
        max(case when share = 0 then postcensal end) over (partition by study_id, area_id) as q0,
        closing_count as p1,
        max(case when share = 1 then postcensal end) over (partition by study_id, area_id) as q1
    from forwards
)

select
    study_id, area_id, estimate_date, f as share,
    {{ popest.close('closure') }} as value,
    case
        when obstacle is not null and f not in (0, 1) then 'straight_line: ' || obstacle
        else {{ popest.closure_rule('closure') }}
    end as rule
from terms
