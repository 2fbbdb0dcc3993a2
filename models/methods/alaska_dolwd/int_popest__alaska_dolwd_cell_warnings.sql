{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

select
    study_id, area_id, estimate_date, cell_id,
    'held_cell' as check_name,
    'had people but no applicants in the census year, so its count is held.' as warning,
    'Check the indicator, or use wider age groups.' as remedy
from {{ ref('int_popest__alaska_dolwd_unscaled_cells') }}
where is_held
