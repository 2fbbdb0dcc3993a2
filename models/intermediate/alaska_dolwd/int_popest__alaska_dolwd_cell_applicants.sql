with dates as (
    select distinct study_id, start_date, estimate_date, indicator from {{ ref('int_popest__alaska_dolwd_applicants') }}
),

slices as (
    select distinct study_id, area_id, source, year(slice_date) as slice_year, slice_id
    from {{ ref('int_popest__slices') }}
    where study_id in (select study_id from dates)
),

figures as (
    select slices.study_id, slices.area_id, slices.source, slices.slice_year, figures.cell_id, figures.population
    from slices
    inner join {{ ref('int_popest__cell_figures') }} as figures on slices.slice_id = figures.slice_id
),

-- A "borough" is a child of the top area, and a "place" any lower or overlapping area.
areas as (
    select
        areas.study_id, areas.area_id,
        not areas.is_overlay and (areas.depth = 1 or areas.is_top) as is_borough
    from {{ ref('int_popest__areas') }} as areas
    inner join slices on areas.study_id = slices.study_id and areas.area_id = slices.area_id
    where slices.source = 'census' and (areas.is_leaf or not areas.is_top)
),

cells as (
    select distinct figures.study_id, figures.area_id, figures.cell_id, areas.is_borough
    from figures
    inner join areas on figures.study_id = areas.study_id and figures.area_id = areas.area_id
)

select
    cells.*,
    dates.estimate_date,
    dates.start_date,
    dates.indicator,
    coalesce(census.population, 0) as census,
    applicants.population as applicants
from cells
inner join dates on cells.study_id = dates.study_id
left join figures as census
    on {{ popest.same(['study_id', 'area_id', 'cell_id'], 'cells', 'census') }} and census.source = 'census'
left join figures as applicants
    on {{ popest.same(['study_id', 'area_id', 'cell_id'], 'cells', 'applicants') }} and applicants.source = 'indicator'
        and year(dates.estimate_date) = applicants.slice_year
