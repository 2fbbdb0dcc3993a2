{% set place = ['study_id', 'area_id', 'estimate_date'] %}

with leaves as (
    select study_id, estimate_date, residence_group, sum(unrounded) as unrounded, sum(target) as rounded
    from {{ ref('int_popest__census_bureau_leaf_margin') }}
    group by study_id, estimate_date, residence_group
),

-- The cells are rounded to the leaves' own total; on a date that only the top area has, to its total.
cells as (
    select
        top_cells.*,
        labels.residence_group,
        coalesce(leaves.residence_group, top_cells.measure) as rounding_group,
        coalesce(leaves.rounded, totals.rounded) as total,
        coalesce(leaves.unrounded, totals.unrounded) as unrounded_total
    from {{ ref('int_popest__census_bureau_top_cells') }} as top_cells
    inner join {{ ref('int_popest__cells') }} as labels on top_cells.cell_id = labels.cell_id
    inner join {{ ref('int_popest__totals') }} as totals on {{ popest.same(place + ['measure'], 'top_cells', 'totals') }}
    left join leaves
        on {{ popest.same(['study_id', 'estimate_date'], 'top_cells', 'leaves') }}
            and labels.residence_group = leaves.residence_group
    where leaves.study_id is not null or top_cells.value > 0 or not exists (
            select 1 from leaves as any_leaf
            where {{ popest.same(['study_id', 'estimate_date'], 'top_cells', 'any_leaf') }}
        )
),

scaled as (
    select *, {{ popest.scale_to('value', 'unrounded_total', place + ['rounding_group']) }} as unrounded
    from cells
)

select {{ popest.listed(place) }}measure, residence_group, cell_id, unrounded, rounded, rule
from ({{ popest.largest_remainder('scaled', 'unrounded', 'total', ['cell_id'], place + ['rounding_group']) }}) as rounded_cells
