{{ config(materialized='view') }}

select study_id, area_id, estimate_date, cell_id, unrounded, rounded, rule
from {{ ref('int_popest__census_bureau_controlled') }}
union all
-- On a date that only the top area has, its own cells are the result.
select margin.study_id, margin.area_id, margin.estimate_date, margin.cell_id, margin.unrounded, margin.rounded, margin.rule
from {{ ref('int_popest__census_bureau_top_margin') }} as margin
where not exists (
    select 1 from {{ ref('int_popest__cell_dates') }} as dates
    where dates.study_id = margin.study_id and dates.estimate_date = margin.estimate_date and dates.is_leaf
)
