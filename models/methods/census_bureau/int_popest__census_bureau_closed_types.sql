{{ config(enabled=popest.runs('census_bureau') and popest.reads('cells'), tags='census_bureau') }}

-- Each area's group quarters are closed by type. After the closing census they are held at it.
with type_sums as (
    select
        study_id, area_id, area_key, estimate_date, residence, closure, least(max(f), 1) as f,
        sum(q) as q, sum(p0) as p0, sum(q0) as q0, sum(p1) as p1, sum(q1) as q1,
        sum(case when is_type_total then 0 else q end) as in_cells
    from {{ ref('int_popest__census_bureau_cell_series') }}
    where measure = 'group_quarters_population'
    group by study_id, area_id, area_key, estimate_date, residence, closure
)

select
    study_id, area_id, area_key, estimate_date, residence,
    {{ popest.close('closure') }} as type_total,
    {{ popest.straight_line('f', 'p0', 'p1') }} > 0 as was_counted,
    in_cells > 0 as has_postcensal_cells
from type_sums
