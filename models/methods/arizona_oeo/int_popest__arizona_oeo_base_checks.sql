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
),

-- A parent's own correction counts only through the composite.
unplaced as (
    select adjustments.*, corrections.change - corrections.change_of_leaves as people
    from {{ ref('int_popest__adjustments') }} as adjustments
    inner join {{ ref('int_popest__studies') }} as studies
        on adjustments.study_id = studies.study_id and adjustments.census_date = studies.start_date
    inner join {{ ref('int_popest__corrections') }} as corrections
        on adjustments.study_id = corrections.study_id and adjustments.area_id = corrections.area_id
            and adjustments.census_date = corrections.census_date
    where studies.method = 'arizona_oeo' and studies.housing_weight = 1
        and corrections.measure = 'population' and corrections.has_undated
        and corrections.until_date = date '9999-12-31'
        and corrections.change != corrections.change_of_leaves
)

select {{ popest.issue(
    severity="{case when has_undated then 'finding' else 'question' end}",
    check='assumed_correction', table='census_adjustments', date='figure_date', kind='unused',
    problem="The correction of {#doubtful} to {area_id} has no first_applied_date, so it is "
        "{case when has_undated then 'taken to be in' else 'added to' end} the figures of "
        "{figure_date}, which the series starts from.",
    remedy='Give its first_applied_date: up to that day if they have it, and after it if not.'
) }}
from bases
where doubtful != 0 and people_date is null
union all
select {{ popest.issue(
    severity='question', check='assumed_correction', table='census_counts', date='figure_date',
    kind='unused', cause='count_changed',
    problem='The figures of {area_id} on {figure_date} rest on a count that differs from this one '
        'by {#correction}. The next estimate makes up the difference, as a correction.',
    remedy='Keep the counts and adjustments that they were made with, unless that is meant.'
) }}
from bases
where is_stated and has_no_rows and correction != 0 and people_date is null
union all
select {{ popest.issue(
    severity='question', check='assumed_start', table='census_counts', date='special_date',
    problem='The special census of {area_id} on {special_date} is taken to be in the figures of '
        '{figure_date}, which the series starts from.',
    remedy='If it is not, give an earlier date as series_from in studies.'
) }}
from bases
where not is_stated and special_date > {{ popest.add_months('figure_date', -12) }}
union all
select {{ popest.issue(
    severity='question', check='not_used', table='census_adjustments', date='census_date',
    located=true, cause='unplaced_correction',
    problem='Of the correction to {area_id}, {#people} people are in none of its places, and so in '
        'no estimate.',
    remedy='Give the correction to the place, or the balance, that has them.'
) }}
from unplaced
