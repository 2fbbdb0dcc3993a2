{{ config(enabled=popest.runs('puerto_rico'), tags='puerto_rico') }}

-- The steps, as estimate_steps lists them: each is the sum of its cells.
with leaves as (
    select * from {{ ref('int_popest__puerto_rico_cells') }}
),

steps as (
    select
        study_id, area_id, estimate_date, 1 as step_number, 'postcensal' as step,
        sum(case f when 0 then q0 when 1 then q1 else q end) as value,
        'postcensal' as role, cast(null as bigint) as whole
    from {{ ref('int_popest__puerto_rico_series') }}
    where is_top
    group by study_id, area_id, estimate_date
    union all
    select study_id, area_id, estimate_date, 2, 'closed by age and sex', sum(closed), 'step', null
    from {{ ref('int_popest__puerto_rico_top_margin') }}
    group by study_id, area_id, estimate_date
    union all
    select
        study_id, area_id, estimate_date, 3, 'straight line by age and sex',
        sum(on_line), 'step', null
    from leaves
    group by study_id, area_id, estimate_date
    union all
    select
        study_id, area_id, estimate_date, 4, 'controlled by age and sex',
        case when count(unrounded) = count(*) then sum(unrounded) end,
        'estimate', cast(sum(rounded) as bigint)
    from leaves
    group by study_id, area_id, estimate_date
)

select *, 'population' as measure, 'sum of cells' as rule, {{ popest.as_text('null') }} as warning
from steps
