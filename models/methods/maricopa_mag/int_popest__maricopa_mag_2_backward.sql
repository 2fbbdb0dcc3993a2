{{ config(enabled=popest.runs('maricopa_mag'), tags='maricopa_mag') }}

-- Step 2. Backward: the closing stock less completions to come, at the closing persons per
-- dwelling.
with completions as (
    select * from {{ ref('int_popest__maricopa_mag_completions') }}
),

stocks as (
    select *, closing_housing - (all_completed - completed) as stock
    from completions
),

judged as (
    select
        *,
        case
            when closing_housing = 0 then 'no housing at the closing census'
            when min(stock) over (partition by study_id, area_id) < -1e-9
                then 'the stock would be negative'
        end as obstacle
    from stocks
)

select
    study_id, area_id, estimate_date, closure, share, opening_count, closing_count, stock, obstacle,
    case when obstacle is null then greatest(stock, 0) * closing_count / closing_housing end
        as postcensal
from judged
