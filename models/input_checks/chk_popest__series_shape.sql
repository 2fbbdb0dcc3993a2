{{ config(enabled=popest.has_input()) }}
{% set jump = popest.number_setting('warn_yearly_change_percent', 25) %}
{% set smallest = popest.number_setting('warn_minimum_difference', 50) %}
{% set far = popest.number_setting('warn_closure_error_percent', 10) %}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

postcensal as (
    select * from {{ ref('int_popest__postcensal') }}
),

changes as (
    select
        postcensal.*,
        lag(postcensal.postcensal) over history as previous,
        lag(postcensal.estimate_date) over history as previous_date
    from postcensal
    where postcensal.is_leaf
    window history as (partition by study_id, area_id, measure order by estimate_date)
),

jumps as (
    select changes.*, supplied.source_file, supplied.source_line
    from changes
    left join {{ ref('int_popest__supplied_figures') }} as supplied
        on changes.study_id = supplied.study_id and changes.area_id = supplied.area_id
            and changes.measure = supplied.measure and changes.estimate_date = supplied.figure_date
            and supplied.source = 'postcensal' and supplied.supplied_area_id = supplied.area_id
    where abs(changes.postcensal - changes.previous)
        > greatest({{ smallest }}, changes.previous * greatest(
            {{ popest.days_between('changes.previous_date', 'changes.estimate_date') }} / 365.25, 1
        ) * {{ jump }} / 100)
),

openings as (
    select
        postcensal.*, census.adjusted,
        {{ popest.asked_if(
            'not studies.is_implied and ' ~ popest.is_leap('census.adjusted', 'postcensal.postcensal')
        ) }}
    from postcensal
    inner join studies
        on postcensal.study_id = studies.study_id and postcensal.estimate_date = studies.start_date
    inner join {{ ref('int_popest__census') }} as census
        on postcensal.study_id = census.study_id and postcensal.area_id = census.area_id
            and postcensal.measure = census.measure and studies.start_date = census.census_date
    where studies.uses_censuses
),

-- Where every area's figure for the closing census is its count, the rows may be the counts.
closing_rows as (
    select
        supplied.study_id, supplied.area_id, supplied.measure, supplied.figure_date as target_date,
        supplied.value, supplied.source_file, supplied.source_line,
        bool_and(coalesce(supplied.value = census.unadjusted, false))
            over (partition by supplied.study_id) as are_counts
    from {{ ref('int_popest__supplied_figures') }} as supplied
    inner join studies
        on supplied.study_id = studies.study_id and supplied.figure_date = studies.end_date
    inner join {{ ref('int_popest__series') }} as series
        on supplied.study_id = series.study_id and supplied.area_id = series.area_id
            and supplied.measure = series.measure
    left join {{ ref('int_popest__census') }} as census
        on supplied.study_id = census.study_id and supplied.area_id = census.area_id
            and supplied.measure = census.measure and supplied.figure_date = census.census_date
    where supplied.source = 'postcensal' and supplied.made_by is null
        and studies.closure != 'straight_line'
),

targets as (
    select distinct study_id, area_id, measure, target_date from closing_rows
    where are_counts
),

points as (
    select
        postcensal.study_id, postcensal.area_id, postcensal.measure, postcensal.postcensal,
        postcensal.estimate_date as point_date
    from postcensal
    inner join targets
        on postcensal.study_id = targets.study_id and postcensal.area_id = targets.area_id
            and postcensal.measure = targets.measure
    where postcensal.estimate_date != targets.target_date
),

weights as (
    {{ popest.reading_weights('points', 'targets', by=['study_id', 'area_id', 'measure']) }}
),

without_them as (
    select
        weights.study_id, weights.area_id, weights.measure,
        sum(weights.weight * points.postcensal) as value
    from weights
    inner join points
        on weights.study_id = points.study_id and weights.area_id = points.area_id
            and weights.measure = points.measure and weights.point_date = points.point_date
    group by weights.study_id, weights.area_id, weights.measure
),

counts_as_estimates as (
    select
        closing_rows.study_id, closing_rows.target_date, {{ popest.location(rows='closing_rows') }}
    from closing_rows
    inner join without_them
        on closing_rows.study_id = without_them.study_id
            and closing_rows.area_id = without_them.area_id
            and closing_rows.measure = without_them.measure
    where abs(closing_rows.value - without_them.value) >= 1
    group by closing_rows.study_id, closing_rows.target_date
)

select {{ popest.issue(
    severity='finding', check='yearly_jump', table='postcensal_estimates', date='estimate_date',
    value='{#postcensal}', located=true, cause='figure',
    problem='The {measure} of {area_id} goes from {#previous} to {#postcensal} on {estimate_date}.',
    remedy='Check the figure, and whether its boundaries changed.'
) }}
from jumps
union all
select {{ popest.issue(
    severity='question', check='assumed_start', table='postcensal_estimates', area=none,
    date='target_date', located=true, cause='count_as_estimate',
    problem='In every area the figure for {target_date} equals the count. It is taken for an '
        'estimate that was exactly right, so no error is closed.',
    remedy='If those figures are the counts, remove them from this table.'
) }}
from counts_as_estimates
union all
select {{ popest.issue(
    severity='{gravity}', check='figures_disagree', table='census_counts', date='estimate_date',
    cause='opening_count_differs',
    problem='The postcensal {measure} of {area_id} starts from {#postcensal}, but the count on '
        '{estimate_date} is {#adjusted}. The difference is closed over the decade.',
    remedy='Check that both are on the same boundaries.'
) }}
from openings
where abs(postcensal - adjusted) > greatest({{ smallest }}, adjusted * {{ far }} / 100)
