with studies as (
    {{ popest.studies_of('arizona_oeo') }}
),

composite as (
    select study_id, area_id, estimate_date, sum(value) as composite
    from {{ ref('int_popest__arizona_oeo_c_composite') }}
    group by study_id, area_id, estimate_date
),

-- Step C.4: what last year's estimates did not yet include. A county's own row wins over its places'.
late as (
    select
        composite.study_id, composite.area_id,
        coalesce(
            sum(case when adjustments.area_id = composite.area_id then adjustments.population end),
            sum(adjustments.population)
        ) as population
    from {{ ref('int_popest__adjustments') }} as adjustments
    inner join {{ ref('int_popest__areas') }} as areas
        on adjustments.study_id = areas.study_id and adjustments.area_id = areas.area_id
    inner join composite
        on adjustments.study_id = composite.study_id and adjustments.first_applied_date = composite.estimate_date
            and composite.area_id = case when areas.is_leaf then coalesce(areas.parent_id, areas.area_id) else areas.area_id end
    group by composite.study_id, composite.area_id
),

places as (
    select
        housing.study_id, housing.county_id as area_id,
        sum(housing.household_population) as by_housing,
        sum(quarters.value) as group_quarters
    from {{ ref('int_popest__arizona_oeo_b_housing') }} as housing
    inner join {{ ref('int_popest__arizona_oeo_a_group_quarters') }} as quarters
        on housing.study_id = quarters.study_id and housing.area_id = quarters.area_id
    group by housing.study_id, housing.county_id
),

counties as (
    select
        composite.*, places.by_housing, places.group_quarters, studies.housing_weight,
        composite.composite + coalesce(late.population, 0) as adjusted_composite,
        composite.composite + coalesce(late.population, 0) - places.group_quarters as by_composite
    from composite
    inner join studies on composite.study_id = studies.study_id
    inner join places on composite.study_id = places.study_id and composite.area_id = places.area_id
    left join late on composite.study_id = late.study_id and composite.area_id = late.area_id
)

select
    *,
    {{ popest.interpolate('by_composite', 'by_housing', 'housing_weight') }} as control
from counties
