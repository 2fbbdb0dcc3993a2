{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- The steps, as estimate_steps lists them. Step D.4 is the shared benching, and section E the
-- shared sums.
with quarters as (
    select * from {{ ref('int_popest__arizona_oeo_a_group_quarters') }}
    where year_number > 0
),

housing as (
    select
        housing.*,
        case
            when studies.takes_stock then 'change in the stock, less annexed units'
            else 'completions or lagged permits, less demolitions'
        end as source
    from {{ ref('int_popest__arizona_oeo_b_housing') }} as housing
    inner join {{ ref('int_popest__arizona_oeo_studies') }} as studies
        on housing.study_id = studies.study_id
    where housing.year_number > 0
),

ratios as (
    select * from {{ ref('int_popest__arizona_oeo_b_persons_per_unit') }}
    where year_number > 0
),

places as (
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
    select
        study_id, area_id, estimate_date, 11 as step_number, 'A.1 base' as step,
        'group_quarters_population' as measure, base as value, 'adjusted census' as rule,
        'step' as role, {{ popest.as_text('null') }} as warning
    from quarters
    union all
    select
        study_id, area_id, estimate_date, 12, 'special census',
        'group_quarters_change', special, 'its count less the figure of its day', 'step', null
    from quarters
    where special != 0
    union all
    select
        study_id, area_id, estimate_date, 13, 'A.3 change in facilities',
        'group_quarters_change', change, rule, 'step', null
    from quarters
    union all
    select
        study_id, area_id, estimate_date, 13, 'A.3 change with annexations',
        'group_quarters_change', change + annexed, 'plus annexed people', 'step', null
    from quarters
    where annexed != 0
    union all
    select
        study_id, area_id, estimate_date, 14, 'A.4 group quarters',
        'group_quarters_population', value, rule, 'estimate', null
    from quarters
    union all
    select
        study_id, area_id, estimate_date, 15, 'A.5 county group quarters',
        'group_quarters_population', county_quarters, 'sum of places', 'step', null
    from counties
    union all
    select
        study_id, area_id, estimate_date, 21, 'B.1 base',
        'housing_units', base_housing, 'adjusted census', 'step', null
    from housing
    union all
    select
        study_id, area_id, estimate_date, 21, 'B.1 persons per unit',
        'persons_per_unit', persons_per_unit, rule, 'step', warning
    from ratios
    union all
    select
        study_id, area_id, estimate_date, 21, 'special census',
        'housing_change', special_units, 'its count less the figure of its day', 'step', null
    from housing
    where special_units != 0
    union all
    select
        study_id, area_id, estimate_date, 21, 'control on housing',
        'housing_change', controlled_units, 'the controls less the stock of their day', 'step', null
    from housing
    where controlled_units != 0
    union all
    select
        study_id, area_id, estimate_date, 22, 'B.2 stock',
        'housing_units', housing_before_annexation, source, 'step', null
    from housing
    union all
    select
        study_id, area_id, estimate_date, 23, 'B.3 stock with annexations',
        'housing_units', housing_units, 'plus annexed units', 'estimate', null
    from housing
    union all
    select
        study_id, area_id, estimate_date, 24, 'B.4 change in the year',
        'household_change', change_before_annexation, 'units times persons per unit', 'step', null
    from housing
    union all
    select
        study_id, area_id, estimate_date, 25, 'B.5 change with annexations',
        'household_change', change, 'plus annexed people', 'step', null
    from housing
    union all
    select
        study_id, area_id, estimate_date, 25, 'F late adjustments',
        'household_adjustment', correction, 'first applied since the previous estimate',
        'step', null
    from housing
    where correction != 0
    union all
    select
        study_id, area_id, estimate_date, 25, 'special census',
        'household_change', recount, 'its count less the figure of its day', 'step', null
    from places
    where recount is not null
    union all
    select
        study_id, area_id, estimate_date, 25, 'control on housing',
        'household_change', controlled_people, 'its units times persons per unit', 'step', null
    from housing
    where controlled_people != 0
    union all
    select
        places.study_id, places.area_id, places.estimate_date, 25, 'revised start',
        'household_change', places.previous_households - given.given_households,
        'late homes, and controls on its date', 'step', null
    from places
    inner join {{ ref('int_popest__arizona_oeo_starts') }} as given
        on places.study_id = given.study_id and places.area_id = given.area_id
    where places.year_number = 1 and abs(places.previous_households - given.given_households) > 1e-6
    union all
    select
        study_id, area_id, estimate_date, 26, 'B.6 uncontrolled',
        'household_population', household_population, 'previous estimate plus change',
        'estimate', null
    from places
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
