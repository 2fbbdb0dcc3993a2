{{ config(enabled=popest.has_input(), materialized='popest_view') }}

-- The figures that each study takes for its own areas.
select * from {{ ref('int_popest__judged_figures') }}
where area_id is not null and reason is null
