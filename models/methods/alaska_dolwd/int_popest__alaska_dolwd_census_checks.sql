{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

with applicants as (
    select * from {{ ref('int_popest__alaska_dolwd_applicants') }}
),

cells as (
    select * from {{ ref('int_popest__alaska_dolwd_cell_applicants') }}
),

areas as (
    select * from {{ ref('int_popest__alaska_dolwd_areas') }}
),

boroughs_without_cells as (
    select areas.study_id, areas.area_id
    from areas
    left join cells on areas.study_id = cells.study_id and areas.area_id = cells.area_id
    where areas.is_borough and cells.area_id is null
        and areas.study_id in (select study_id from cells)
),

parts as (
    select parts.*, base.population as whole, special.is_overlay
    from {{ ref('int_popest__special_area_parts') }} as parts
    inner join areas as special
        on parts.study_id = special.study_id and parts.special_area_id = special.area_id
    left join areas as base on parts.study_id = base.study_id and parts.area_id = base.area_id
)

select distinct {{ popest.issue(
    severity='error', check='components_exceed_total', table='census_counts', date='start_date',
    problem='Group quarters and military in {area_id} exceed its population.',
    remedy='Count each person in only one of the two.'
) }}
from applicants
where group_quarters_population + military_population > population
union all
select distinct {{ popest.issue(
    severity='error', check='missing_census', table='census_counts', date='start_date',
    kind='gap',
    problem='{area_id} has no population on {start_date}.',
    remedy='Add that row.'
) }}
from applicants
where population is null and is_overlay
union all
select {{ popest.issue(
    severity='error', check='missing_census', table='census_characteristics',
    kind='gap',
    problem='{area_id} has no count by age and sex, though other areas have.',
    remedy='Add its rows.'
) }}
from boroughs_without_cells
union all
select {{ popest.issue(
    severity='error', check='components_exceed_total', table='special_area_parts', located=true,
    problem='The part of {area_id} in {special_area_id} has {#population} people, and the whole '
        '{#whole}.',
    remedy='Correct the part, or add the whole area to the study.'
) }}
from parts
where whole is null or population > whole
union all
select {{ popest.issue(
    severity='error', check='overlapping_area', table='special_area_parts', area='special_area_id',
    located=true,
    problem='{special_area_id} is made of parts of other areas, but is summed with them.',
    remedy='Give it a geography of its own in areas, such as school_district.'
) }}
from parts
where not is_overlay
