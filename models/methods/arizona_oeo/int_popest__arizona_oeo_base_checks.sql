{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- What had to be assumed of the corrections and special censuses in the figures that a series
-- starts from.
with starts as (
    select * from {{ ref('int_popest__arizona_oeo_bases') }}
    where year_number = 0
),

corrected as (
    select distinct study_id, area_id from {{ ref('int_popest__corrections') }}
),

bases as (
    select
        bases.*, starts.special_date, starts.people_date, corrected.area_id is null as has_no_rows
    from starts
    inner join {{ ref('int_popest__figure_bases') }} as bases
        on starts.study_id = bases.study_id and starts.area_id = bases.area_id
            and starts.estimate_date = bases.figure_date
    left join corrected
        on starts.study_id = corrected.study_id and starts.area_id = corrected.area_id
    where bases.measure = 'population'
)

select {{ popest.issue(
    severity='warning', check='assumed_correction', table='census_adjustments', date='figure_date',
    kind='unused',
    problem="The correction of {#doubtful} to {area_id} has no first_applied_date, so it is "
        "{case when has_undated then 'taken to be in' else 'added to' end} the figures of "
        "{figure_date}, which the series starts from.",
    remedy='Give its first_applied_date: up to that day if they have it, and after it if not.'
) }}
from bases
where doubtful != 0 and people_date is null
union all
select {{ popest.issue(
    severity='warning', check='assumed_correction', table='census_counts', date='figure_date',
    kind='unused', cause='count_changed',
    problem='The figures of {area_id} on {figure_date} rest on a count that differs from this one '
        'by {#correction}. The next estimate makes up the difference, as a correction.',
    remedy='Keep the counts and adjustments that they were made with, unless that is meant.'
) }}
from bases
where is_stated and has_no_rows and correction != 0 and people_date is null
union all
select {{ popest.issue(
    severity='warning', check='assumed_start', table='census_counts', date='special_date',
    problem='The special census of {area_id} on {special_date} is taken to be in the figures of '
        '{figure_date}, which the series starts from.',
    remedy='If it is not, give an earlier date as series_from in studies.'
) }}
from bases
where not is_stated and special_date > {{ popest.add_months('figure_date', -12) }}
