{{ config(enabled=popest.has_input()) }}

{% if popest.reads('cells') %}
with areas as (
    select * from {{ ref('int_popest__areas') }}
),

-- Summing into parents first leaves far fewer rows to carry up the rest of the hierarchy.
parents as (
    select
        cells.study_id, areas.parent_id, cells.estimate_date, cells.cell_id,
        sum(cells.unrounded) as unrounded, sum(cells.rounded) as rounded
    from {{ ref('int_popest__fitted_cells') }} as cells
    inner join areas on cells.study_id = areas.study_id and cells.area_id = areas.area_id
    where cells.is_summed_upwards and areas.parent_id is not null
    group by cells.study_id, areas.parent_id, cells.estimate_date, cells.cell_id
),

every_area as (
    select study_id, area_id, estimate_date, cell_id, unrounded, rounded, rule
    from {{ ref('int_popest__fitted_cells') }}
    union all
    select
        parents.study_id, lineage.ancestor_id, parents.estimate_date, parents.cell_id,
        sum(parents.unrounded), cast(sum(parents.rounded) as bigint), 'sum of areas'
    from parents
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on parents.study_id = lineage.study_id and parents.parent_id = lineage.area_id
    group by parents.study_id, lineage.ancestor_id, parents.estimate_date, parents.cell_id
)

select
    every_area.study_id,
    every_area.area_id,
    every_area.estimate_date,
    {% for name in popest.characteristics() %}
    cells.{{ name }},
    {% endfor %}
    cast(every_area.rounded as bigint) as population,
    every_area.unrounded as population_unrounded,
    every_area.rule,
    areas.is_leaf,
    {{ popest.build_id() }} as build_id,
    {{ popest.date_kind('every_area.estimate_date') }} as date_kind
from every_area
inner join {{ ref('chk_popest__gate') }} as studies on every_area.study_id = studies.study_id
inner join areas on every_area.study_id = areas.study_id and every_area.area_id = areas.area_id
inner join {{ ref('int_popest__cells') }} as cells on every_area.cell_id = cells.cell_id
{% else %}
{{ popest.empty_mart(ref('chk_popest__gate')) }}
{% endif %}
