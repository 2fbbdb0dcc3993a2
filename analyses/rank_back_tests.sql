{{ config(enabled=project_name == 'popest') }}

-- Which settings came closest to the census, and did they beat assuming no change? Studies are
-- ranked among those of the same top area and dates, on the areas that all of them have scored.
with errors as (
    select
        studies.area_id as top_area_id, studies.start_date, errors.census_date, errors.study_id,
        errors.area_id, errors.percent_error,
        coalesce(errors.level, 'depth ' || {{ popest.as_text('areas.depth') }}) as level,
        100 * (errors.opening_census - errors.census) / errors.census as error_of_no_change
    from {{ ref('popest', 'closure_errors') }} as errors
    inner join {{ ref('popest', 'dim_studies') }} as studies on errors.study_id = studies.study_id
    inner join {{ ref('popest', 'dim_areas') }} as areas
        on errors.study_id = areas.study_id and errors.area_id = areas.area_id
    where errors.measure = 'population' and errors.census > 0
),

counted as (
    select
        *,
        count(*) over (partition by top_area_id, start_date, census_date, level, area_id) as rivals
    from errors
),

shared as (
    select
        *,
        rivals = max(rivals) over (partition by top_area_id, start_date, census_date, level)
            as is_shared
    from counted
),

scores as (
    select
        top_area_id, start_date, census_date, level, study_id,
        count(*) as areas,
        avg(abs(percent_error)) as mape,
        avg(percent_error) as malpe,
        avg(abs(error_of_no_change)) as no_change_mape
    from shared
    where is_shared
    group by top_area_id, start_date, census_date, level, study_id
)

select
    census_date,
    level,
    rank() over (partition by top_area_id, start_date, census_date, level order by mape) as place,
    study_id,
    mape,
    no_change_mape,
    malpe,
    areas,
    top_area_id,
    start_date
from scores
order by top_area_id, start_date, census_date, level, place, study_id
