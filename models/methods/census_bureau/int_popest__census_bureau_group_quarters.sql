{{ config(enabled=popest.runs('census_bureau') and popest.reads('cells'), tags='census_bureau') }}

-- Group quarters are closed by type. Their cells follow the straight line, P0 * (1 - f) + P1 * f,
-- scaled to that total. After the closing census they are held at it.
with cells as (
    select * from {{ ref('int_popest__census_bureau_cell_series') }}
    where measure = 'group_quarters_population'
),

type_sums as (
    select
        area_key, estimate_date, residence, closure, least(max(f), 1) as f,
        sum(q) as q, sum(p0) as p0, sum(q0) as q0, sum(p1) as p1, sum(q1) as q1
    from cells
    group by area_key, estimate_date, residence, closure
),

type_totals as (
    select area_key, estimate_date, residence, {{ popest.close('closure') }} as type_total
    from type_sums
),

straight as (
    select
        cells.*,
        {{ popest.straight_line('least(cells.f, 1)', 'cells.p0', 'cells.p1') }} as on_line,
        type_totals.type_total
    from cells
    inner join type_totals
        on cells.area_key = type_totals.area_key and cells.estimate_date = type_totals.estimate_date
            and cells.residence = type_totals.residence
    where not cells.is_type_total
)

select
    study_id, area_id, area_key, control_key, estimate_date, is_top, is_leaf, control_slice_id,
    cell_id, measure, residence, residence_key,
    coalesce({{ popest.scale_to(
        'on_line', 'type_total', by=['area_key', 'estimate_date', 'residence']
    ) }}, 0) as value,
    case
        when f > 1 then 'held at the census'
        when f in (0, 1) then 'census count'
        else 'straight_line, scaled to the type total'
    end as rule
from straight
