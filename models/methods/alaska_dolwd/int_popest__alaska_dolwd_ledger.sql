{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- What each area's figures are made of on each date, by cause. The parts add up to step 3, or for a
-- special area to step 5.
with changes as (
    select * from {{ ref('int_popest__facility_changes') }}
),

areas as (
    select
        totals.*, census.group_quarters_population as census_quarters,
        census.military_population as census_military,
        census.population - census.group_quarters_population - census.military_population
            as census_others,
        controlled.initial_estimate, controlled.value as controlled,
        coalesce(quarters.moved, 0) as quarters_moved,
        coalesce(quarters.moved_outside, 0) as quarters_outside,
        coalesce(military.moved, 0) as military_moved,
        coalesce(military.moved_outside, 0) as military_outside
    from {{ ref('int_popest__alaska_dolwd_3_final') }} as totals
    inner join {{ ref('int_popest__alaska_dolwd_2_controlled') }} as controlled
        on totals.study_id = controlled.study_id and totals.area_id = controlled.area_id
            and totals.estimate_date = controlled.estimate_date
    inner join {{ ref('int_popest__alaska_dolwd_areas') }} as census
        on totals.study_id = census.study_id and totals.area_id = census.area_id
    left join changes as quarters
        on totals.study_id = quarters.study_id and totals.area_id = quarters.area_id
            and totals.estimate_date = quarters.estimate_date and quarters.kind = 'group_quarters'
    left join changes as military
        on totals.study_id = military.study_id and totals.area_id = military.area_id
            and totals.estimate_date = military.estimate_date and military.kind = 'military'
),

parts as (
    select
        study_id, area_id, estimate_date, 'base' as cause, census_others as others,
        census_quarters as quarters, census_military as military
    from areas
    union all
    select study_id, area_id, estimate_date, 'indicator', initial_estimate - census_others, 0, 0
    from areas
    union all
    select
        study_id, area_id, estimate_date, 'facilities', 0,
        group_quarters_uncontrolled - census_quarters - quarters_moved - quarters_outside,
        military_uncontrolled - census_military - military_moved - military_outside
    from areas
    union all
    select study_id, area_id, estimate_date, 'facility_move', 0, quarters_moved, military_moved
    from areas
    union all
    select study_id, area_id, estimate_date, 'outside_move', 0, quarters_outside, military_outside
    from areas
    union all
    select
        study_id, area_id, estimate_date, 'control', controlled - initial_estimate,
        group_quarters_population - group_quarters_uncontrolled,
        military_population - military_uncontrolled
    from areas
    union all
    select study_id, area_id, estimate_date, 'containing_areas', value, null, null
    from {{ ref('int_popest__alaska_dolwd_special_areas') }}
)

select
    study_id, area_id, estimate_date, cause,
    others + coalesce(quarters + military, 0) as population,
    {{ popest.as_double('null') }} as household_population,
    quarters as group_quarters_population,
    military as military_population,
    {{ popest.as_double('null') }} as housing_units,
    cast(null as date) as special_census_date
from parts
