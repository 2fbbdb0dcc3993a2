{{ config(enabled=popest.reads('cohorts')) }}

-- Hamilton and Perry's ratios, and each cell ten years after the opening census. A cohort's ratio
-- is its count over that of the earlier census; a child's is to the women of the same census.
with counts as (
    select * from {{ ref('int_popest__cohort_counts') }}
),

origins as (
    select * from {{ ref('int_popest__cohort_origins') }}
),

own_ratios as (
    select
        counts.study_id, counts.area_id, counts.cell_id, origins.is_child, counts.opening,
        sum(others.opening) as followed,
        counts.opening
        / nullif(sum(case when origins.is_child then others.opening else others.earlier end), 0)
            as ratio
    from counts
    inner join origins on counts.cell_id = origins.cell_id
    inner join counts as others
        on counts.area_id = others.area_id and origins.origin_id = others.cell_id
    group by counts.study_id, counts.area_id, counts.cell_id, origins.is_child, counts.opening
),

-- One that follows nobody takes the ratio of the nearest area above that has one.
borrowed as (
    select
        lacking.area_id, lacking.cell_id,
        {{ popest.min_by('above.ratio', 'lineage.distance') }} as ratio,
        {{ popest.min_by('above.area_id', 'lineage.distance') }} as lender_id
    from own_ratios as lacking
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on lacking.study_id = lineage.study_id and lacking.area_id = lineage.area_id
    inner join own_ratios as above
        on lineage.ancestor_id = above.area_id and lacking.cell_id = above.cell_id
    where lacking.ratio is null and above.ratio is not null
    group by lacking.area_id, lacking.cell_id
),

ratios as (
    select
        own_ratios.study_id, own_ratios.area_id, own_ratios.cell_id, own_ratios.is_child,
        own_ratios.opening, coalesce(own_ratios.ratio, borrowed.ratio) as ratio, borrowed.lender_id,
        coalesce(
            coalesce(own_ratios.ratio, borrowed.ratio) * own_ratios.followed, own_ratios.opening
        ) as aged
    from own_ratios
    left join borrowed
        on own_ratios.area_id = borrowed.area_id and own_ratios.cell_id = borrowed.cell_id
),

mothers as (
    select women.area_id, origins.cell_id, sum(women.aged) as women
    from origins
    inner join ratios as women on origins.origin_id = women.cell_id
    where origins.is_child
    group by women.area_id, origins.cell_id
)

select
    ratios.study_id, ratios.area_id, ratios.cell_id, ratios.ratio, ratios.lender_id,
    ratios.is_child, coalesce(ratios.ratio * mothers.women, ratios.aged) as projected
from ratios
left join mothers on ratios.area_id = mothers.area_id and ratios.cell_id = mothers.cell_id
