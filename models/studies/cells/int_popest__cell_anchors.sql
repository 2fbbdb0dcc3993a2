{{ config(enabled=popest.reads('cells')) }}

with study_sizes as (
    select study_id, count(*) as cells from {{ ref('int_popest__cells') }}
    group by study_id
),

slice_sizes as (
    select slice_id, count(*) as cells from {{ ref('int_popest__cell_figures') }}
    group by slice_id
),

slices as (
    select
        weights.*,
        bool_or(weights.opening_count = 1 and slice_sizes.cells = study_sizes.cells)
            over (partition by weights.area_key) as counts_every_cell
    from {{ ref('int_popest__slice_weights') }} as weights
    inner join study_sizes on weights.study_id = study_sizes.study_id
    inner join slice_sizes on weights.slice_id = slice_sizes.slice_id
),

-- A slice of no weight can only bring a cell that the area's opening census lacks.
weights as (
    select * from slices
    where not counts_every_cell
        or opening_count + closing_count + opening_postcensal > 0 or closing_postcensal != 0
),

anchors as (
    select
        weights.area_key,
        figures.cell_id,
        sum(figures.population * weights.opening_count) as opening_count,
        sum(figures.population * weights.closing_count) as closing_count,
        sum(figures.population * weights.opening_postcensal) as opening_postcensal,
        sum(figures.population * weights.closing_postcensal) as closing_postcensal
    from {{ ref('int_popest__cell_figures') }} as figures
    inner join weights on figures.slice_id = weights.slice_id
    group by weights.area_key, figures.cell_id
)

select
    anchors.area_key,
    anchors.cell_id,
    greatest(anchors.opening_count, 0) as opening_count,
    greatest(anchors.closing_count, 0) as closing_count,
    greatest(anchors.opening_postcensal + coalesce(lacking.opening_postcensal, 0), 0)
        as opening_postcensal,
    greatest(anchors.closing_postcensal + coalesce(lacking.closing_postcensal, 0), 0)
        as closing_postcensal
from anchors
left join {{ ref('int_popest__uncorrected_cells') }} as lacking
    on anchors.area_key = lacking.area_key and anchors.cell_id = lacking.cell_id
