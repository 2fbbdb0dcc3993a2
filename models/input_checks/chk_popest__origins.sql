{{ config(enabled=popest.has_input()) }}

-- What popest had to assume of the corrections that a figure rests on.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

-- An export has the undated ones. A user's own series may take one in at any date, unless it shows
-- that it starts from the corrected count. A straight line needs no series.
assumed as (
    select
        bases.study_id, bases.area_id, bases.measure, min(bases.figure_date) as figure_date,
        min(bases.doubtful) as doubtful, bool_and(bases.has_undated) as has_undated,
        {{ popest.asked_if('not bool_and(bases.has_undated)') }}
    from {{ ref('int_popest__figure_bases') }} as bases
    inner join studies on bases.study_id = studies.study_id
    inner join {{ ref('int_popest__series') }} as series
        on bases.study_id = series.study_id and bases.area_id = series.area_id
            and bases.measure = series.measure
    where bases.doubtful != 0 and series.is_leaf and studies.closure != 'straight_line'
    group by bases.study_id, bases.area_id, bases.measure, studies.start_date
    having min(bases.figure_date) > studies.start_date or not bool_and(bases.has_undated)
)

select {{ popest.issue(
    severity='{gravity}', check='assumed_correction', table='census_adjustments',
    date='figure_date', kind='unused',
    problem="The correction of {#doubtful} to the {measure} of {area_id} has no "
        "first_applied_date, so the series is taken to {case when has_undated then 'have it "
        "already' else 'lack it throughout' end}.",
    remedy='Give its first_applied_date: one after the series, if that was made without it.'
) }}
from assumed
