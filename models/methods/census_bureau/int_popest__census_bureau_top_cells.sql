{{ config(enabled=popest.runs('census_bureau') and popest.reads('cells'), tags='census_bureau') }}

-- Step 1. The top area's cells are closed: Q * (P0 / Q0) ^ (1 - f) * (P1 / Q1) ^ f. After the
-- closing census, P1 + Q - Q1; a cell that was empty then stays empty, as no leaf could carry it.
with households as (
    select * from {{ ref('int_popest__census_bureau_cell_series') }}
    where is_top and measure != 'group_quarters_population'
),

quarters as (
    select * from {{ ref('int_popest__census_bureau_group_quarters') }}
),

-- Where no leaf has anybody in a type of group quarters, neither has the top area.
types as (
    select
        study_id, estimate_date, residence,
        not bool_or(is_leaf and value > 0)
        and bool_or(bool_or(is_leaf)) over (partition by study_id, estimate_date) as is_empty
    from quarters
    group by study_id, estimate_date, residence
),

closed as (
    select
        study_id, area_id, estimate_date, cell_id, measure, residence, control_slice_id,
        case
            when f <= 1 then {{ popest.close('closure') }}
            when p1 = 0 then 0
            else {{ popest.extend_additively('q', 'p1', 'q1') }}
        end as value,
        case
            when f <= 1 then {{ popest.closure_rule('closure') }}
            when p1 = 0 then 'held: empty at the census'
            else 'additive change since the census'
        end as rule
    from households
    union all
    select
        quarters.study_id, quarters.area_id, quarters.estimate_date, quarters.cell_id,
        quarters.measure, quarters.residence, quarters.control_slice_id,
        case when types.is_empty then 0 else quarters.value end as value,
        case
            when types.is_empty and quarters.value > 0 then 'none in any leaf'
            else quarters.rule
        end as rule
    from quarters
    inner join types
        on quarters.study_id = types.study_id and quarters.estimate_date = types.estimate_date
            and quarters.residence = types.residence
    where quarters.is_top
),

controls as (
    select * from {{ ref('int_popest__cell_figures') }}
    where slice_id in (select control_slice_id from {{ ref('int_popest__cell_dates') }})
)

-- control_characteristics replace the cells on the dates that they are given for.
select
    closed.study_id, closed.area_id, closed.estimate_date, closed.cell_id, closed.measure,
    closed.residence,
    case
        when closed.control_slice_id is null then closed.value
        else coalesce(controls.population, 0)
    end as value,
    case
        when closed.control_slice_id is null then closed.rule
        else 'control_characteristics'
    end as rule
from closed
left join controls
    on closed.control_slice_id = controls.slice_id and closed.cell_id = controls.cell_id
