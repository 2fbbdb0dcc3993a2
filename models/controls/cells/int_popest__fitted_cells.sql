{{ config(enabled=popest.reads('cells'), materialized='popest_unstored_view') }}

with totals as (
    select distinct study_id, area_id, estimate_date, total_key from {{ ref('int_popest__totals') }}
),

named as (
    -- Cells that a method has rounded for itself.
    select *, cast(null as {{ popest.type_of('tinyint') }}) as rule_key, true as is_summed_upwards
    from ({{ popest.from_methods('cells') }}) as own_cells
    {% if popest.is_given('unscaled_cells') %}
    union all
    select
        study_id, area_id, estimate_date, cell_id, unrounded, rounded, rule, null, is_summed_upwards
    from {{ ref('int_popest__scaled_cells') }}
    {% endif %}
    {% if popest.reads('cohorts') %}
    union all
    select
        cells.study_id, cells.area_id, cells.estimate_date, cells.cell_id,
        coalesce(raked.unrounded, cells.unrounded), coalesce(raked.rounded, cells.rounded),
        cells.rule || case when raked.rounded is null then '' else ', controlled' end, null, true
    from {{ ref('int_popest__cohort_cells') }} as cells
    left join {{ ref('int_popest__cohort_raked') }} as raked
        on {{ popest.same(['area_id', 'estimate_date', 'cell_id'], 'cells', 'raked') }}
    {% endif %}
    {% if popest.is_given('leaf_cells') %}
    union all
    select study_id, area_id, estimate_date, cell_id, unrounded, rounded, null, rule_key, true
    from {{ ref('int_popest__unraked_leaves') }}
    union all
    -- On a date that only the top area has, its own cells are the result.
    select
        margin.study_id, margin.area_id, margin.estimate_date,
        margin.cell_id, margin.unrounded, margin.rounded, margin.rule, null, true
    from {{ ref('int_popest__top_margin') }} as margin
    where not exists (
            select 1 from {{ ref('int_popest__cell_dates') }} as dates
            where dates.study_id = margin.study_id and dates.estimate_date = margin.estimate_date
                and dates.is_leaf
        )
    {% endif %}
)

select
    totals.total_key, named.cell_id, named.unrounded, named.rounded, named.rule_key, named.rule,
    named.is_summed_upwards
from named
inner join totals
    on named.study_id = totals.study_id and named.area_id = totals.area_id
        and named.estimate_date = totals.estimate_date

{% if popest.is_given('leaf_cells') %}
union all
select total_key, cell_id, unrounded, rounded, rule_key, null, true
from {{ ref('int_popest__raked_leaves') }}
where failure is null
{% endif %}
