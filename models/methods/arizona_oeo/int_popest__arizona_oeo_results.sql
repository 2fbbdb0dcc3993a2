{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- The steps, as estimate_steps lists them. Step D.4 is the shared benching, and section E the
-- shared sums.
with places as (
    select * from {{ ref('int_popest__arizona_oeo_d_control') }}
),

-- Each place's row has its county's figures, so the first serves.
counties as (
    select
        study_id, county_id as area_id, estimate_date, previous_county_total, county_quarters,
        by_housing, composite, adjusted_composite, by_composite, control
    from (
        select
            *,
            row_number() over (partition by study_id, county_id, estimate_date order by area_id)
                as place
        from places
    ) as numbered
    where place = 1
),

ages as (
    select ages.*, ages.age_share * counties.previous_county_total as previous_population
    from {{ ref('int_popest__arizona_oeo_c_composite') }} as ages
    inner join counties
        on ages.study_id = counties.study_id and ages.area_id = counties.area_id
            and ages.estimate_date = counties.estimate_date
),

steps as (
    select * from {{ ref('int_popest__housing_steps') }}
    where study_id in (select study_id from {{ ref('int_popest__arizona_oeo_studies') }})
    union all
    {{ popest.household_steps('places', ref('int_popest__housing_starts')) }}
    union all
    select
        study_id, area_id, estimate_date, 15, 'A.5 county group quarters',
        'group_quarters_population', county_quarters, 'sum of places', 'step', null
    from counties
    union all
    select
        study_id, area_id, estimate_date, 27, 'B.7 county uncontrolled',
        'household_population', by_housing, 'sum of places', 'step', null
    from counties
    union all
    select
        study_id, area_id, estimate_date, 31, 'C.1 previous year',
        measure, previous_population, 'total times age share' || origin, 'step', null
    from ages
    union all
    select
        study_id, area_id, estimate_date, 32, 'C.2 indicator ratio',
        replace(measure, 'population', 'indicator_ratio'), indicator_ratio, 'this year over last',
        'step', null
    from ages
    union all
    select
        study_id, area_id, estimate_date, 33, 'C.3 age group',
        measure, previous_population * indicator_ratio, 'previous year times ratio', 'step', null
    from ages
    union all
    select
        study_id, area_id, estimate_date, 33, 'C.3 composite',
        'population', composite, 'sum of age groups', 'step', null
    from counties
    where composite is not null
    union all
    select
        study_id, area_id, estimate_date, 34, 'C.4 late adjustments',
        'population', adjusted_composite, 'plus adjustments first applied now', 'step', null
    from counties
    where composite is not null
    union all
    select
        study_id, area_id, estimate_date, 41, 'D.1 composite households',
        'household_population', by_composite, 'less group quarters', 'step', null
    from counties
    where composite is not null
    union all
    select
        study_id, area_id, estimate_date, 42, 'D.2 control',
        'household_population', coalesce(control, by_housing),
        case when composite is null then 'B.7 alone' else 'weighted average of B.7 and D.1' end,
        case when composite is null then 'step' else 'control' end, null
    from counties
    union all
    select
        study_id, area_id, estimate_date, 43, 'D.3 control factor',
        'control_factor', coalesce(control / by_housing, 1), 'D.2 over B.7', 'step', null
    from counties
    where by_housing != 0
)

select *, cast(null as bigint) as whole
from steps
