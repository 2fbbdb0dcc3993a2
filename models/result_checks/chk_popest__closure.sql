{{ config(enabled=popest.has_input()) }}
{% set smallest = popest.number_setting('warn_minimum_difference', 50) %}
{% set percent = popest.number_setting('warn_closure_error_percent', 10) %}

with studies as (
    select * from {{ ref('int_popest__checked_studies') }}
    where study_id in (select study_id from {{ ref('int_popest__totals') }})
),

errors as (
    select * from {{ ref('int_popest__closure_errors') }}
),

-- A postcensal study that ends at a census is scored where it has both an estimate and a count.
unscored as (
    select
        studies.study_id, studies.end_date, count(*) as areas, min(areas.area_id) as area_id
    from studies
    inner join {{ ref('int_popest__areas') }} as areas on studies.study_id = areas.study_id
    left join errors
        on areas.study_id = errors.study_id and areas.area_id = errors.area_id
            and errors.measure = 'population'
    where studies.is_postcensal and areas.is_leaf and errors.area_id is null and exists (
            select 1 from {{ ref('int_popest__census') }} as census
            where census.study_id = studies.study_id and census.census_date = studies.end_date
                and census.kind = 'decennial'
        )
    group by studies.study_id, studies.end_date
),

teachers as (
    select
        studies.*, named.end_date > studies.start_date as is_later,
        named.study_id not in (
            select study_id from errors
            where measure = 'population'
        ) as has_no_errors
    from studies
    inner join studies as named on studies.ranges_from = named.study_id
)

select {{ popest.issue(
    severity='finding', check='large_closure_error', table='postcensal_estimates',
    date='census_date', cause='figure',
    problem='The postcensal {measure} of {area_id} is {#postcensal}, {#percent_error}% from '
        'the count of {#census} on {census_date}.',
    remedy='Check that both are on the same boundaries.'
) }}
from errors
where abs(error) > greatest({{ smallest }}, census * {{ percent }} / 100)
    and (measure = 'population' or study_id not in (
        select study_id from studies
        where is_postcensal
    ))
union all
select {{ popest.issue(
    severity='finding', check='missing_rows', table='census_counts', date='end_date',
    cause='not_scored',
    problem='The study ends at a census, but {#areas} of its leaves, such as {area_id}, lack a '
        'count or an estimate on {end_date}, and are not scored.',
    remedy='Add their population to census_counts, and any indicator of that year.'
) }}
from unscored
union all
select {{ popest.issue(
    severity='finding', check='rough_range', table='studies', area=none, value='{ranges_from}',
    located=true, cause='ranges_from',
    problem="The study named in ranges_from {case when has_no_errors then 'has no errors of "
        "closure, so there are no ranges' else 'ends after this one starts, so the ranges rest on "
        "counts that came later' end}.",
    remedy='Name a study that ends at an earlier census, or leave it blank.'
) }}
from teachers
where has_no_errors or is_later
