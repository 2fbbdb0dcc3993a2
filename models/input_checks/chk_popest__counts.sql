{{ config(enabled=popest.has_input()) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

census as (
    select * from {{ ref('int_popest__census') }}
),

series as (
    select series.*, studies.method, studies.end_date
    from {{ ref('int_popest__series') }} as series
    inner join studies on series.study_id = studies.study_id
    where series.is_leaf and studies.uses_censuses
),

adjustments as (
    select adjustments.*, census.adjusted
    from {{ ref('int_popest__adjustments') }} as adjustments
    left join census
        on adjustments.study_id = census.study_id and adjustments.area_id = census.area_id
            and adjustments.census_date = census.census_date
),

unsummed as (
    select
        census.*,
        {{ popest.asked_if(
            'not studies.is_implied and ' ~ popest.is_miss('census.adjusted', 'census.sum_of_leaves')
        ) }}
    from census
    inner join studies on census.study_id = studies.study_id
    where census.adjusted != census.sum_of_leaves
),

misdated as (
    select figures.*, studies.start_date, studies.end_date
    from {{ ref('int_popest__figures') }} as figures
    inner join studies on figures.study_id = studies.study_id
    left join series on figures.study_id = series.study_id and figures.area_id = series.area_id
    where figures.source = 'census' and studies.uses_censuses
        and figures.figure_date between studies.start_date and studies.end_date
        and (
            figures.kind = 'decennial'
            and figures.figure_date not in (studies.start_date, studies.end_date)
            or figures.figure_date < series.first_date
        )
)

select {{ popest.issue(
    severity='error', check='negative_value', table='census_adjustments', date='census_date',
    problem='The adjusted {measure} of {area_id} on {census_date} is {#adjusted}.',
    remedy='Correct the adjustment.'
) }}
from census
where adjusted < 0
union all
select {{ popest.issue(
    severity='error', check='missing_census', table='census_adjustments', date='census_date',
    located=true,
    problem='{area_id} has no count on {census_date} to adjust.',
    remedy='Give the date of the census, and put the date of the change in first_applied_date.'
) }}
from adjustments
where adjusted is null
union all
select distinct {{ popest.issue(
    severity='error', check='conflicting_values', table='census_adjustments', date='census_date',
    located=true,
    problem='The changes to households and group quarters do not add up to that of the population.',
    remedy='Correct one, or leave one blank.'
) }}
from adjustments
where unexplained != 0
union all
select {{ popest.issue(
    severity='{gravity}', check='figures_disagree', table='census_counts', date='census_date',
    cause='parent_count_differs',
    problem='The {measure} of {area_id} on {census_date} is {#adjusted}, but the areas in it add '
        'up to {#sum_of_leaves}, and are used as they are.',
    remedy='Add any area that is left out, such as the balance of a county, and give each '
        'adjustment to an area within.'
) }}
from unsummed
union all
select distinct {{ popest.issue(
    severity='error', check='dates_out_of_order', table='census_counts', date='figure_date',
    located=true,
    problem='The {kind} count of {area_id} on {figure_date} is at neither end of the study, or is '
        'before the area incorporated.',
    remedy='Correct the date, give it the kind special, or run a study for each decade.'
) }}
from misdated
union all
select {{ popest.issue(
    severity='error', check='dates_out_of_order', table='census_adjustments', date='census_date',
    value='{first_applied_date}', located=true,
    problem='first_applied_date is before census_date.',
    remedy='Correct the dates.'
) }}
from {{ ref('stg_popest__census_adjustments') }}
where first_applied_date < census_date
