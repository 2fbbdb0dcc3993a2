{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- Steps C.4 to D.2. The county's household control is a weighted average of the two methods.
with studies as (
    select * from {{ ref('int_popest__arizona_oeo_studies') }}
),

quarters as (
    select * from {{ ref('int_popest__arizona_oeo_a_group_quarters') }}
),

housing as (
    select * from {{ ref('int_popest__arizona_oeo_b_housing') }}
),

composite as (
    select study_id, area_id, estimate_date, sum(value) as composite
    from {{ ref('int_popest__arizona_oeo_c_composite') }}
    group by study_id, area_id, estimate_date
),

adjustments as (
    select
        adjustments.*,
        case when areas.is_leaf then coalesce(areas.parent_id, areas.area_id) else areas.area_id end
            as county_id
    from {{ ref('int_popest__adjustments') }} as adjustments
    inner join {{ ref('int_popest__areas') }} as areas
        on adjustments.study_id = areas.study_id and adjustments.area_id = areas.area_id
),

-- What last year's estimates did not yet include. A county's own row wins over its places'.
late as (
    select
        study_id, county_id, first_applied_date,
        coalesce(sum(case when area_id = county_id then population end), sum(population))
            as population
    from adjustments
    group by study_id, county_id, first_applied_date
),

-- A.5 and B.7.
places as (
    select
        housing.study_id, housing.county_id,
        sum(quarters.value) as group_quarters,
        sum(housing.household_population) as by_housing
    from housing
    inner join quarters
        on housing.study_id = quarters.study_id and housing.area_id = quarters.area_id
    group by housing.study_id, housing.county_id
),

-- C.4.
counties as (
    select
        composite.*, places.by_housing, places.group_quarters, studies.housing_weight,
        composite.composite + coalesce(late.population, 0) as adjusted_composite
    from composite
    inner join studies on composite.study_id = studies.study_id
    inner join places
        on composite.study_id = places.study_id and composite.area_id = places.county_id
    left join late
        on composite.study_id = late.study_id and composite.area_id = late.county_id
            and composite.estimate_date = late.first_applied_date
)

-- D.1 and D.2.
select
    *,
    adjusted_composite - group_quarters as by_composite,
    (adjusted_composite - group_quarters) * (1 - housing_weight) + by_housing * housing_weight
        as control
from counties
