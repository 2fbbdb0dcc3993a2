{{ config(enabled=popest.is_given('leaf_cells')) }}

with top_cells as (
    {{ popest.from_methods('top_cells') }}
),

leaves as (
    select
        study_id, estimate_date, residence_group,
        sum(unrounded) as unrounded, sum(target) as rounded
    from {{ ref('int_popest__leaf_margin') }}
    group by study_id, estimate_date, residence_group
),

-- The cells are rounded to the leaves' own total; on a date that only the top area has, to its.
cells as (
    select
        top_cells.*,
        labels.residence_group,
        coalesce(leaves.residence_group, top_cells.measure) as rounding_group,
        coalesce(leaves.rounded, totals.rounded) as total,
        coalesce(leaves.unrounded, totals.unrounded) as unrounded_total
    from top_cells
    inner join {{ ref('int_popest__cells') }} as labels on top_cells.cell_id = labels.cell_id
    inner join {{ ref('int_popest__totals') }} as totals
        on top_cells.study_id = totals.study_id and top_cells.area_id = totals.area_id
            and top_cells.estimate_date = totals.estimate_date
            and top_cells.measure = totals.measure
    left join leaves
        on top_cells.study_id = leaves.study_id and top_cells.estimate_date = leaves.estimate_date
            and labels.residence_group = leaves.residence_group
    where leaves.study_id is not null or top_cells.value > 0 or not exists (
            select 1 from leaves as any_leaf
            where top_cells.study_id = any_leaf.study_id
                and top_cells.estimate_date = any_leaf.estimate_date
        )
),

scaled as (
    select
        *,
        {{ popest.scale_to(
            'value', 'unrounded_total', by=['study_id', 'estimate_date', 'rounding_group']
        ) }} as unrounded
    from cells
),

rounded_cells as (
    {{ popest.largest_remainder(
        'scaled', value='unrounded', total='total', tie_break=['cell_id'],
        by=['study_id', 'estimate_date', 'rounding_group']
    ) }}
)

select
    study_id, area_id, estimate_date, measure, residence_group, cell_id,
    value as unscaled, unrounded, rounded, rule,
    count(rounded) over (partition by study_id) = count(*) over (partition by study_id) as is_sound
from rounded_cells
