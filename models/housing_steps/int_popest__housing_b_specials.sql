{{ config(enabled=popest.is_declared('follows_housing')) }}

-- Each leaf's special censuses, beside what had been built and annexed by their day.
with counted as (
    select * from {{ ref('int_popest__housing_b_counts') }}
),

leaves as (
    select
        study_id, area_id, special_date,
        max(case when measure = 'population' then counted_id end) as counted_id,
        max(case when measure = 'persons_per_unit' then counted_id end) as ratio_id
    from {{ ref('int_popest__housing_specials') }}
    group by study_id, area_id, special_date
)

select
    leaves.study_id,
    leaves.area_id,
    leaves.special_date,
    leaves.counted_id,
    counted.rest as households,
    ratios.value / ratios.housing_units as persons_per_unit,
    units.value as housing_units,
    stock.built,
    stock.annexed_units,
    stock.annexed_people
from leaves
inner join {{ ref('int_popest__housing_b_stock') }} as stock
    on leaves.study_id = stock.study_id and leaves.area_id = stock.area_id
        and leaves.special_date = stock.estimate_date
left join counted
    on leaves.study_id = counted.study_id and leaves.counted_id = counted.area_id
        and leaves.special_date = counted.special_date
left join counted as ratios
    on leaves.study_id = ratios.study_id and leaves.ratio_id = ratios.area_id
        and leaves.special_date = ratios.special_date
left join {{ ref('int_popest__housing_special_shares') }} as units
    on leaves.study_id = units.study_id and leaves.area_id = units.area_id
        and leaves.special_date = units.special_date and units.measure = 'housing_units'
