{{ config(enabled=popest.has_input()) }}

-- What popest had to assume of the corrections that a figure rests on.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

-- A closure needs to know only where the series has no figure of its own for the census day.
assumed as (
    select
        bases.study_id, bases.area_id, bases.measure, min(bases.figure_date) as figure_date,
        min(bases.doubtful) as doubtful
    from {{ ref('int_popest__figure_bases') }} as bases
    inner join studies on bases.study_id = studies.study_id
    inner join {{ ref('int_popest__series') }} as series
        on bases.study_id = series.study_id and bases.area_id = series.area_id
            and bases.measure = series.measure
    where bases.has_undated and bases.doubtful != 0 and series.is_leaf
    group by bases.study_id, bases.area_id, bases.measure, studies.start_date
    having min(bases.figure_date) > studies.start_date
)

select {{ popest.issue(
    severity='warning', check='assumed_correction', table='census_adjustments', date='figure_date',
    kind='unused',
    problem='The correction of {#doubtful} to the {measure} of {area_id} has no '
        'first_applied_date, so the exported series is taken to have it already.',
    remedy='Give its first_applied_date: one after the series, if that was made without it.'
) }}
from assumed
