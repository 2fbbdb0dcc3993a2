{{ config(enabled=popest.has_input()) }}
{% set key = ['study_id', 'area_id', 'measure', 'census_date'] %}

with areas as (
    select * from {{ ref('int_popest__areas') }}
),

lineage as (
    select * from {{ ref('int_popest__ancestors') }}
),

counted as (
    select * from {{ ref('int_popest__counted') }}
),

total_changes as (
    select * from {{ ref('int_popest__corrections') }}
    where has_undated and until_date = date '9999-12-31'
),

from_leaves as (
    select
        counted.study_id, lineage.ancestor_id as area_id, counted.measure, counted.census_date,
        sum(counted.unadjusted) as unadjusted
    from counted
    inner join areas on counted.study_id = areas.study_id and counted.area_id = areas.area_id
    inner join lineage on counted.study_id = lineage.study_id and counted.area_id = lineage.area_id
    where areas.is_leaf and lineage.distance > 0 and counted.kind = 'decennial'
    group by counted.study_id, lineage.ancestor_id, counted.measure, counted.census_date
),

every_area as (
    select
        {% for column in key %}
        coalesce(counted.{{ column }}, from_leaves.{{ column }}) as {{ column }},
        {% endfor %}
        coalesce(counted.kind, 'decennial') as kind,
        coalesce(counted.unadjusted, from_leaves.unadjusted) as unadjusted,
        from_leaves.unadjusted as sum_of_leaves
    from counted
    full outer join from_leaves
        on counted.study_id = from_leaves.study_id and counted.area_id = from_leaves.area_id
            and counted.measure = from_leaves.measure
            and counted.census_date = from_leaves.census_date
)

select
    every_area.study_id,
    every_area.area_id,
    every_area.measure,
    every_area.census_date,
    every_area.kind,
    every_area.unadjusted,
    every_area.unadjusted + coalesce(total_changes.change, 0) as adjusted,
    every_area.sum_of_leaves + coalesce(total_changes.change_of_leaves, 0) as sum_of_leaves
from every_area
left join total_changes
    on every_area.study_id = total_changes.study_id and every_area.area_id = total_changes.area_id
        and every_area.measure = total_changes.measure
        and every_area.census_date = total_changes.census_date
