{{ config(enabled=popest.is_declared('follows_housing')) }}

-- What had to be assumed of the corrections and special censuses in the figures that a series
-- starts from.
with starts as (
    select * from {{ ref('int_popest__housing_bases') }}
    where year_number = 0
),

bases as (
    select bases.*, starts.special_date, starts.people_date
    from starts
    inner join {{ ref('int_popest__figure_bases') }} as bases
        on starts.study_id = bases.study_id and starts.area_id = bases.area_id
            and starts.estimate_date = bases.figure_date
    where bases.measure = 'population'
),

not_recounted as (
    select * from bases
    where people_date is null
)

{{ popest.doubtful_corrections('not_recounted', ref('int_popest__corrections')) }}
union all
select {{ popest.issue(
    severity='question', check='assumed_start', table='census_counts', date='special_date',
    problem='The special census of {area_id} on {special_date} is taken to be in the figures of '
        '{figure_date}, which the series starts from.',
    remedy='If it is not, give an earlier date as series_from in studies.'
) }}
from bases
where not is_stated and special_date > {{ popest.add_months('figure_date', -12) }}
