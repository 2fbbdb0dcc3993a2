{{ config(enabled=popest.is_given('leaf_cells')) }}

with type_totals as (
    {{ popest.from_methods('type_totals') }}
),

totals as (
    select totals.*, dates.area_key, dates.control_key, dates.state_id
    from {{ ref('int_popest__totals') }} as totals
    inner join {{ ref('int_popest__cell_dates') }} as dates
        on totals.study_id = dates.study_id and totals.area_id = dates.area_id
            and totals.estimate_date = dates.estimate_date
    where dates.cells = 'own_series' and dates.is_leaf
),

households as (
    select distinct study_id, measure, residence_group from {{ ref('int_popest__cells') }}
    where measure != 'group_quarters_population'
),

-- The types' whole numbers already add up to the area's, unless a control has moved that since.
types as (
    select
        totals.study_id, totals.area_id, totals.estimate_date, totals.area_key, totals.control_key,
        totals.state_id, totals.rounded as total, type_totals.residence, type_totals.whole,
        {{ popest.scale_to(
            'type_totals.value', 'totals.unrounded', by=['totals.area_key', 'totals.estimate_date']
        ) }} as unrounded,
        sum(type_totals.whole) over (partition by totals.area_key, totals.estimate_date)
        = totals.rounded as is_unmoved
    from type_totals
    inner join totals
        on type_totals.study_id = totals.study_id and type_totals.area_id = totals.area_id
            and type_totals.estimate_date = totals.estimate_date
    where totals.measure = 'group_quarters_population'
),

rounded_types as (
    {{ popest.largest_remainder(
        'types', value='case when is_unmoved then whole else unrounded end', total='total',
        tie_break=['residence'], by=['area_key', 'estimate_date']
    ) }}
)

select
    totals.study_id, totals.area_id, totals.estimate_date, totals.area_key, totals.control_key,
    totals.state_id, households.residence_group, totals.unrounded, totals.rounded as target
from totals
inner join households
    on totals.study_id = households.study_id and totals.measure = households.measure
union all
select
    study_id, area_id, estimate_date, area_key, control_key,
    state_id, residence, unrounded, rounded
from rounded_types
