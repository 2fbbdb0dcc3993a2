{{ config(enabled=popest.reads('cells'), materialized='view') }}

-- Cells that a method has rounded for itself.
select *, true as is_summed_upwards from ({{ popest.from_methods('cells') }}) as own_cells

{% if popest.is_given('unscaled_cells') %}
union all
select study_id, area_id, estimate_date, cell_id, unrounded, rounded, rule, is_summed_upwards
from {{ ref('int_popest__scaled_cells') }}
{% endif %}

{% if popest.is_given('leaf_cells') %}
union all
select
    dates.study_id, dates.area_id, dates.estimate_date,
    cells.cell_id, cells.unrounded, cells.rounded, rules.rule, true
from {{ ref('int_popest__raked_leaves') }} as cells
inner join {{ ref('int_popest__cell_dates') }} as dates
    on cells.area_key = dates.area_key and cells.control_key = dates.control_key
inner join {{ popest.each_rule() }} as rules on cells.rule_key = rules.rule_key
union all
select
    cells.study_id, cells.area_id, cells.estimate_date,
    cells.cell_id, cells.unrounded, cells.rounded, rules.rule, true
from {{ ref('int_popest__unraked_leaves') }} as cells
inner join {{ popest.each_rule() }} as rules on cells.rule_key = rules.rule_key
union all
-- On a date that only the top area has, its own cells are the result.
select
    margin.study_id, margin.area_id, margin.estimate_date,
    margin.cell_id, margin.unrounded, margin.rounded, margin.rule, true
from {{ ref('int_popest__top_margin') }} as margin
where not exists (
        select 1 from {{ ref('int_popest__cell_dates') }} as dates
        where dates.study_id = margin.study_id and dates.estimate_date = margin.estimate_date
            and dates.is_leaf
    )
{% endif %}
