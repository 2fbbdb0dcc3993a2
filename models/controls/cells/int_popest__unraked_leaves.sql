{{ config(enabled=popest.is_given('leaf_cells')) }}

-- A sparse table may be unable to meet margins that popest itself derived. Its leaves' totals then
-- hold: each leaf's cells are scaled to its own total, and the top area's are their sums.
with dates as (
    select distinct study_id, estimate_date, control_key from {{ ref('int_popest__cell_dates') }}
),

residences as (
    select distinct residence_group, residence_key from {{ ref('int_popest__cells') }}
),

controlled_dates as (
    select distinct study_id, estimate_date from {{ ref('int_popest__cell_dates') }}
    where is_top and control_slice_id is not null
),

failed as (
    select distinct raked.control_key, raked.residence_key, residences.residence_group
    from {{ ref('int_popest__raked_leaves') }} as raked
    inner join dates on raked.control_key = dates.control_key
    inner join residences on raked.residence_key = residences.residence_key
    left join controlled_dates
        on dates.study_id = controlled_dates.study_id
            and dates.estimate_date = controlled_dates.estimate_date
    where raked.failure is not null and controlled_dates.study_id is null
),

leaves as (
    select margin.*, failed.residence_key
    from {{ ref('int_popest__leaf_margin') }} as margin
    inner join failed
        on margin.control_key = failed.control_key
            and margin.residence_group = failed.residence_group
),

closed as (
    select * from ({{ popest.from_methods('leaf_cells') }}) as cells
    where control_key in (select control_key from failed)
),

scaled as (
    select
        leaves.study_id, leaves.area_id, leaves.estimate_date, leaves.residence_group,
        leaves.target, closed.cell_id, closed.rule_key,
        {{ popest.scale_to(
            'closed.value', 'leaves.target',
            by=['leaves.area_key', 'leaves.control_key', 'leaves.residence_key']
        ) }} as unrounded
    from leaves
    left join closed
        on leaves.area_key = closed.area_key and leaves.control_key = closed.control_key
            and leaves.residence_key = closed.residence_key
),

rounded_cells as (
    {{ popest.largest_remainder(
        'scaled', value='unrounded', total='target', tie_break=['cell_id'],
        by=['study_id', 'area_id', 'estimate_date', 'residence_group']
    ) }}
)

select
    study_id, area_id, estimate_date, residence_group, target, cell_id, rule_key, unrounded, rounded
from rounded_cells
where cell_id is not null or target > 0
