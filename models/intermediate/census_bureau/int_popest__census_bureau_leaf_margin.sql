{% set place = ['study_id', 'area_id', 'estimate_date'] %}

with totals as (
    select totals.*, dates.area_key, dates.control_key, dates.state_id
    from {{ ref('int_popest__totals') }} as totals
    inner join {{ ref('int_popest__cell_dates') }} as dates on {{ popest.same(place, 'totals', 'dates') }}
    where dates.method = 'census_bureau' and dates.is_leaf
),

households as (
    select distinct study_id, measure, residence_group from {{ ref('int_popest__cells') }}
    where measure != 'group_quarters_population'
),

-- The types' whole numbers already add up to the area's, unless a control has moved that since.
types as (
    select
        {{ popest.listed(place + ['area_key', 'control_key', 'state_id'], 'totals') }}types.residence, totals.rounded as total,
        {{ popest.scale_to('types.value', 'totals.unrounded', ['types.study_id', 'types.area_id', 'types.estimate_date']) }} as unrounded,
        sum(types.whole) over (partition by types.study_id, types.area_id, types.estimate_date) = totals.rounded as is_unmoved,
        types.whole
    from {{ ref('int_popest__census_bureau_type_totals') }} as types
    inner join totals on {{ popest.same(place, 'types', 'totals') }} and totals.measure = 'group_quarters_population'
)

select
    {{ popest.listed(place + ['area_key', 'control_key', 'state_id'], 'totals') }}households.residence_group,
    totals.unrounded, totals.rounded as target
from totals
inner join households on totals.study_id = households.study_id and totals.measure = households.measure
union all
select {{ popest.listed(place) }}area_key, control_key, state_id, residence, unrounded, rounded
from (
    {{ popest.largest_remainder('types', 'case when is_unmoved then whole else unrounded end', 'total', ['residence'], place) }}
) as rounded_types
