{{ config(materialized='view') }}
{% set columns = 'study_id, area_id, estimate_date, cell_id, unrounded, rounded, rule' %}

select {{ columns }}, true as is_summed_upwards from {{ ref('int_popest__census_bureau_cells') }}
union all
select {{ columns }}, true as is_summed_upwards from {{ ref('int_popest__puerto_rico_cells') }}
union all
select {{ columns }}, is_borough as is_summed_upwards from {{ ref('int_popest__alaska_dolwd_cells') }}
