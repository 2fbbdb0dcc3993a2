{% set key = ['study_id', 'area_id', 'measure'] %}
{% set jump = popest.number_setting('warn_yearly_change_percent', 25) %}
{% set smallest = popest.number_setting('warn_minimum_difference', 50) %}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

series as (
    select * from {{ ref('int_popest__series') }}
),

dates as (
    select *, lag(estimate_date) over (partition by study_id, measure order by estimate_date) as previous_date
    from {{ ref('int_popest__series_dates') }}
),

postcensal as (
    select * from {{ ref('int_popest__postcensal') }}
),

needed as (
    select {{ popest.listed(key, 'series') }}dates.estimate_date
    from series
    inner join dates on series.study_id = dates.study_id and series.measure = dates.measure
    where dates.estimate_date >= series.first_date
    union
    select {{ popest.listed(key, 'series') }}census.census_date
    from series
    inner join studies on series.study_id = studies.study_id
    inner join {{ ref('int_popest__census') }} as census on {{ popest.same(key, 'series', 'census') }}
    where studies.method in ('arizona_sdo', 'washington_ofm') and census.census_date >= series.first_date
),

gaps as (
    select needed.*, needed.estimate_date = studies.end_date and studies.method != 'bench' as is_closing
    from needed
    inner join studies on needed.study_id = studies.study_id
    left join postcensal on {{ popest.same(key + ['estimate_date'], 'needed', 'postcensal') }}
    where postcensal.postcensal is null and (needed.estimate_date > studies.start_date or studies.method = 'bench')
),

-- A gap in an area that later merges would otherwise pass as a fall in the merged one.
gaps_before_merging as (
    select crosswalk.study_id, crosswalk.area_id, series.measure, dates.estimate_date
    from {{ ref('int_popest__area_changes') }} as changes
    inner join {{ ref('int_popest__crosswalk') }} as crosswalk
        on changes.study_id = crosswalk.study_id and changes.to_area_id = crosswalk.to_area_id
    inner join series on crosswalk.study_id = series.study_id and crosswalk.to_area_id = series.area_id
    inner join studies on series.study_id = studies.study_id
    inner join dates on series.study_id = dates.study_id and series.measure = dates.measure
    inner join {{ ref('int_popest__supplied_figures') }} as supplied
        on crosswalk.study_id = supplied.study_id and crosswalk.area_id = supplied.supplied_area_id
            and series.measure = supplied.measure and supplied.source = 'postcensal'
    where changes.is_in_force and dates.estimate_date > studies.start_date and dates.estimate_date < changes.effective_date
    group by crosswalk.study_id, crosswalk.area_id, series.measure, dates.estimate_date, changes.effective_date
    having bool_or(supplied.figure_date < changes.effective_date) and not bool_or(supplied.figure_date = dates.estimate_date)
),

changes as (
    select
        postcensal.*,
        lag(postcensal.postcensal) over history as previous,
        {{ popest.days_between('lag(postcensal.estimate_date) over history', 'postcensal.estimate_date') }} / 365.25 as years
    from postcensal
    where postcensal.is_leaf
    window history as (partition by {{ key | join(', ') }} order by estimate_date)
),

jumps as (
    select changes.*, supplied.source_file, supplied.source_line
    from changes
    left join {{ ref('int_popest__supplied_figures') }} as supplied
        on {{ popest.same(key, 'changes', 'supplied') }} and changes.estimate_date = supplied.figure_date
            and supplied.source = 'postcensal' and supplied.supplied_area_id = supplied.area_id
    where abs(changes.postcensal - changes.previous)
        > greatest({{ smallest }}, changes.previous * greatest(changes.years, 1) * {{ jump }} / 100)
),

openings as (
    select postcensal.*, census.adjusted
    from postcensal
    inner join studies on postcensal.study_id = studies.study_id and postcensal.estimate_date = studies.start_date
    inner join {{ ref('int_popest__census') }} as census
        on {{ popest.same(key, 'postcensal', 'census') }} and studies.start_date = census.census_date
    where studies.method != 'bench'
),

left_over as (
    select supplied.study_id, min(supplied.figure_date) as figure_date
    from {{ ref('int_popest__figures') }} as supplied
    inner join studies on supplied.study_id = studies.study_id
    left join studies as later on studies.end_date = later.start_date
    where supplied.source = 'postcensal' and studies.method = 'census_bureau'
        and supplied.figure_date > studies.last_date and later.study_id is null
    group by supplied.study_id
),

-- A new city's people come out of another area, whose series should fall by about as many.
new_cities as (
    select city.study_id, city.area_id, city.estimate_date, city.postcensal
    from postcensal as city
    inner join series on {{ popest.same(key, 'city', 'series') }} and city.estimate_date = series.first_date
    inner join studies on city.study_id = studies.study_id
    left join changes
        on city.study_id = changes.study_id and city.measure = changes.measure
            and changes.estimate_date between city.estimate_date and {{ popest.add_months('city.estimate_date', 12) }}
            and (changes.rule = 'less new cities' or changes.previous - changes.postcensal > city.postcensal / 3)
    where series.first_date > studies.start_date and city.measure = 'occupied_units' and changes.area_id is null
)

select {{ popest.issue('error', 'series_gap', '{area_id} has no {measure} for {estimate_date}.',
    'Add the figure. Every area needs one on each date that any has.', 'postcensal_estimates', date='estimate_date') }}
from (
    select {{ popest.listed(key) }}estimate_date from gaps
    where not is_closing
    union
    select * from gaps_before_merging
) as every_gap
union all
select {{ popest.issue('error', 'series_gap', 'The {measure} of {area_id} ends more than a year before the census of {estimate_date}.',
    'Add the later figures.', 'postcensal_estimates', date='estimate_date') }}
from gaps
where is_closing
union all
select {{ popest.issue('error', 'missing_series', 'The study has no postcensal figure between {start_date} and {end_date}.',
    'Add the series for the areas under {area_id}, or correct the dates of the study.', 'postcensal_estimates', located=true) }}
from studies
where method in ('census_bureau', 'bench') and study_id not in (select study_id from series)
union all
select {{ popest.issue('warning', 'skipped_year', 'No area has {measure} between {previous_date} and {estimate_date}.',
    'Add the missing year if there is one; no estimate is made for it.', 'postcensal_estimates', area=none, date='estimate_date') }}
from dates
where estimate_date > {{ popest.add_months('previous_date', 20) }}
union all
select {{ popest.issue('warning', 'yearly_jump', 'The {measure} of {area_id} goes from {#previous} to {#postcensal} on {estimate_date}.',
    'Check the figure, and whether its boundaries changed.', 'postcensal_estimates', date='estimate_date',
    value='{#postcensal}', located=true) }}
from jumps
union all
select {{ popest.issue('warning', 'counted_twice', '{area_id} incorporates on {estimate_date}, but no other series falls to match.',
    'If the area that it left still includes it, name that area as from_area_id on the incorporation row.',
    'census_counts', date='estimate_date') }}
from new_cities
union all
select {{ popest.issue('warning', 'unused_dates',
    'Figures from {figure_date} on are over a year past the closing census, and get no estimate.',
    'Remove them, or add a study of the next decade.', 'postcensal_estimates', area=none, date='figure_date') }}
from left_over
union all
select {{ popest.issue('warning', 'opening_count_differs',
    'The postcensal {measure} of {area_id} starts from {#postcensal}, but the count on {estimate_date} is {#adjusted}.',
    'Check that both are on the same boundaries.', 'census_counts', date='estimate_date') }}
from openings
where abs(postcensal - adjusted) > greatest({{ smallest }}, adjusted * {{ popest.number_setting('warn_closure_error_percent', 10) }} / 100)
union all
select distinct {{ popest.issue('warning', 'closing_estimate_inferred',
    'The postcensal {measure} at the census of {estimate_date} is {rule}.',
    'Supply it for that date if you have it.', 'postcensal_estimates', area=none, date='estimate_date') }}
from postcensal
where rule in ('interpolated', 'extrapolated')
