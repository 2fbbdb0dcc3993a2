{% set type = ['study_id', 'area_id', 'estimate_date', 'residence'] %}
{% set figures = ['postcensal', 'opening_count', 'opening_postcensal', 'closing_count', 'closing_postcensal'] %}

with cells as (
    {{ popest.cell_series('census_bureau', 'true', ['group_quarters_population']) }}
),

-- After the closing census, group quarters are held at it.
type_sums as (
    select
        {{ popest.listed(type) }}closure, least(share, 1) as share,
        {{ popest.each(figures, 'sum({0}) as {0}') }}
    from cells
    group by {{ popest.listed(type) }}closure, share
),

type_totals as (
    select {{ popest.listed(type) }}{{ popest.closed_columns('closure') }}
    from type_sums
),

straight as (
    select
        cells.*,
        {{ popest.straight_line('least(cells.share, 1)', 'cells.opening_count', 'cells.closing_count') }} as on_line,
        type_totals.value as type_total
    from cells
    inner join type_totals on {{ popest.same(type, 'cells', 'type_totals') }}
    where not cells.is_type_total
)

select
    study_id,
    area_id,
    area_key,
    control_key,
    estimate_date,
    is_top,
    is_leaf,
    share,
    control_slice_id,
    cell_id,
    measure,
    residence,
    residence_key,
    coalesce({{ popest.scale_to('on_line', 'type_total', type) }}, 0) as value,
    case
        when share > 1 then 'held at the census'
        when share in (0, 1) then 'census count'
        else 'straight_line, scaled to the type total'
    end as rule
from straight
