{{ config(enabled=popest.runs('maricopa_mag'), tags='maricopa_mag') }}

-- Step 4. The backward series R already meets the closing census, so closing it is the inverted
-- Das Gupta: R * (P0 / R0) ^ (1 - f). That is step 3 with time running backwards, and so are its
-- fallbacks. A series that could not be made is replaced by the straight line.
with backwards as (
    select * from {{ ref('int_popest__maricopa_mag_2_backward') }}
),

terms as (
    select
        study_id, area_id, estimate_date, obstacle,
        case when obstacle is null then closure else 'straight_line' end as closure,
        share,
        postcensal as q,
        1 - share as f,
        closing_count as p0,
        max(case when share = 1 then postcensal end) over (partition by study_id, area_id) as q0,
        opening_count as p1,
        max(case when share = 0 then postcensal end) over (partition by study_id, area_id) as q1
    from backwards
)

select
    study_id, area_id, estimate_date, share,
    {{ popest.close('closure') }} as value,
    case
        when obstacle is not null and f not in (0, 1) then 'straight_line: ' || obstacle
        when rule like '%closing%' then replace(rule, 'closing', 'opening')
        else replace(rule, 'opening', 'closing')
    end as rule
from (select *, {{ popest.closure_rule('closure') }} as rule from terms) as mirrored
