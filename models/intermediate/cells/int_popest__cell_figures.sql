{% set keyed %}
    select slices.slice_id, cell_map.cell_id, cell_rows.population * slices.share as population
    from ({{ popest.cell_rows() }}) as cell_rows
    inner join slices on {{ popest.in_slice('cell_rows', 'slices') }}
    inner join cell_map
        on slices.study_id = cell_map.study_id
            and {{ popest.same(popest.characteristics(), 'cell_rows', 'cell_map', nullable=true) }}
{% endset %}

with cell_map as (
    select * from {{ ref('int_popest__cell_map') }}
),

slices as (
    select
        *,
        is_merged or study_id in (select study_id from cell_map where is_merged) as needs_adding
    from {{ ref('int_popest__slices') }}
)

-- Most rows are a cell each, and are spared the grouping.
{{ keyed }}
where not slices.needs_adding
union all
select slice_id, cell_id, sum(population) as population
from ({{ keyed }} where slices.needs_adding) as keyed
group by slice_id, cell_id
