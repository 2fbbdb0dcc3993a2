{{ config(enabled=popest.runs('census_bureau') and popest.reads('cells'), tags='census_bureau') }}

-- The cells of group quarters follow the straight line, P0 * (1 - f) + P1 * f, scaled to the total
-- of their type. Those of a type that neither census counted follow their postcensal figures.
with cells as (
    select * from {{ ref('int_popest__census_bureau_cell_series') }}
    where measure = 'group_quarters_population'
),

type_totals as (
    select * from {{ ref('int_popest__census_bureau_closed_types') }}
),

straight as (
    select
        cells.*,
        case
            when type_totals.was_counted
                then {{ popest.straight_line('least(cells.f, 1)', 'cells.p0', 'cells.p1') }}
            else cells.q
        end as on_line,
        type_totals.type_total, type_totals.was_counted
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
        when type_total > 0 and not was_counted then 'postcensal, scaled to the type total'
        else 'straight_line, scaled to the type total'
    end as rule
from straight
