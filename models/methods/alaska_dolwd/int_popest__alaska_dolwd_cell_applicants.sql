{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- Each area's count and indicator by age and sex; null where the indicator is missing.
with areas as (
    select * from {{ ref('int_popest__alaska_dolwd_areas') }}
    where not is_state
),

dates as (
    select distinct study_id, start_date, estimate_date, indicator, missing_indicator
    from {{ ref('int_popest__alaska_dolwd_applicants') }}
),

slices as (
    select distinct
        slices.study_id, slices.area_id, slices.source, slices.slice_id, areas.is_borough,
        extract(year from slices.slice_date) as slice_year
    from {{ ref('int_popest__slices') }} as slices
    inner join areas on slices.study_id = areas.study_id and slices.area_id = areas.area_id
    inner join {{ ref('int_popest__studies') }} as studies on slices.study_id = studies.study_id
    where studies.cells = 'indicator'
),

figures as (
    select
        slices.*, figures.cell_id, figures.population,
        bool_or(slices.source = 'census') over (partition by slices.study_id, slices.area_id)
            as is_counted
    from slices
    inner join {{ ref('int_popest__cell_figures') }} as figures
        on slices.slice_id = figures.slice_id
),

cells as (
    select distinct study_id, area_id, cell_id, is_borough from figures
    where is_counted
)

select
    cells.*,
    dates.estimate_date,
    dates.start_date,
    dates.indicator,
    dates.missing_indicator,
    coalesce(census.population, 0) as census,
    applicants.population as applicants
from cells
inner join dates on cells.study_id = dates.study_id
left join figures as census
    on cells.study_id = census.study_id and cells.area_id = census.area_id
        and cells.cell_id = census.cell_id and census.source = 'census'
left join figures as applicants
    on cells.study_id = applicants.study_id and cells.area_id = applicants.area_id
        and cells.cell_id = applicants.cell_id and applicants.source = 'indicator'
        and extract(year from dates.estimate_date) = applicants.slice_year
