{{ config(enabled=popest.reads('moves'), materialized='popest_view') }}

select
    study_id, from_area_id, to_area_id, effective_date, share, retires_area, true as is_real
from {{ ref('int_popest__area_changes') }}
where is_in_force
union all
-- A code that only stands for another hands everything over, after all real changes.
select
    study_id, area_id as from_area_id, same_as_id as to_area_id,
    date '9999-12-30' as effective_date, 1e0 as share, true as retires_area, false as is_real
from {{ ref('int_popest__later_codes') }}
where same_as_id is not null
