{% set cell = ['study_id', 'estimate_date'] + popest.characteristics() %}

with margins as (
    select study_id, estimate_date, cell_id, rounded from {{ ref('int_popest__census_bureau_top_margin') }}
    union all
    select study_id, estimate_date, cell_id, rounded from {{ ref('int_popest__puerto_rico_commonwealth') }}
),

leaves as (
    select {{ popest.listed(cell) }}sum(population) as population
    from {{ ref('popest', 'population_by_characteristic') }}
    where is_leaf
    group by {{ cell | join(', ') }}
),

wanted as (
    select margins.estimate_date, margins.rounded, cells.*
    from margins
    inner join {{ ref('int_popest__cells') }} as cells on margins.cell_id = cells.cell_id
)

select leaves.*
from leaves
inner join wanted on {{ popest.same(cell, 'leaves', 'wanted', nullable=true) }}
where leaves.population != wanted.rounded
