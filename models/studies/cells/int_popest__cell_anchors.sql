{{ config(enabled=popest.reads('cells')) }}

with weights as (
    select * from {{ ref('int_popest__slice_weights') }}
)

select
    weights.area_key,
    figures.cell_id,
    greatest(sum(figures.population * weights.opening_count), 0) as opening_count,
    greatest(sum(figures.population * weights.closing_count), 0) as closing_count,
    greatest(sum(figures.population * weights.opening_postcensal), 0) as opening_postcensal,
    greatest(sum(figures.population * weights.closing_postcensal), 0) as closing_postcensal
from {{ ref('int_popest__cell_figures') }} as figures
inner join weights on figures.slice_id = weights.slice_id
group by weights.area_key, figures.cell_id
