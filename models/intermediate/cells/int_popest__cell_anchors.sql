with weights as (
    select weights.*
    from {{ ref('int_popest__slice_weights') }} as weights
    inner join {{ ref('int_popest__checked_studies') }} as studies on weights.study_id = studies.study_id
)

select
    weights.area_key,
    figures.cell_id,
    {{ popest.each(
        ['opening_count', 'closing_count', 'opening_postcensal', 'closing_postcensal'],
        'greatest(sum(figures.population * weights.{0}), 0) as {0}') }}
from {{ ref('int_popest__cell_figures') }} as figures
inner join weights on figures.slice_id = weights.slice_id
group by weights.area_key, figures.cell_id
