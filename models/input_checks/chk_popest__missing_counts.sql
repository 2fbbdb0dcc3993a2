{{ config(enabled=popest.has_input()) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

census as (
    select * from {{ ref('int_popest__census') }}
),

leaves as (
    select
        areas.study_id, areas.area_id, areas.source_file, areas.source_line, studies.method,
        studies.special_censuses, studies.start_date, studies.end_date
    from {{ ref('int_popest__areas') }} as areas
    inner join studies on areas.study_id = studies.study_id
    where areas.is_leaf
),

series as (
    select series.*, studies.method, studies.end_date
    from {{ ref('int_popest__series') }} as series
    inner join studies on series.study_id = studies.study_id
    where series.is_leaf and studies.uses_censuses
),

declared as (
    {{ popest.declared_measures() }}
),

first_dates as (
    select study_id, area_id, min(first_date) as first_date from series
    group by study_id, area_id
),

wanted as (
    select study_id, area_id, measure, first_date, end_date from series
    union all
    select
        leaves.study_id, leaves.area_id, declared.measure,
        coalesce(first_dates.first_date, leaves.start_date) as first_date,
        case
            when declared.counts = 'both' then leaves.end_date
            else leaves.start_date
        end as end_date
    from leaves
    inner join declared on leaves.method = declared.method
    left join first_dates
        on leaves.study_id = first_dates.study_id and leaves.area_id = first_dates.area_id
    where declared.counts != 'unused'
),

-- A series can pass through a special census only if that gives every measure that it needs.
anchors as (
    select census.study_id, census.area_id, census.census_date, leaves.method
    from census
    inner join leaves on census.study_id = leaves.study_id and census.area_id = leaves.area_id
    left join declared on leaves.method = declared.method and census.measure = declared.measure
    where leaves.special_censuses = 'anchors' and census.kind != 'decennial'
        and coalesce(declared.series != 'optional', true)
),

needed as (
    select study_id, area_id, measure, first_date as census_date from wanted
    union
    select study_id, area_id, measure, end_date as census_date from wanted
    union
    select anchors.study_id, anchors.area_id, declared.measure, anchors.census_date
    from anchors
    inner join declared on anchors.method = declared.method
    where declared.series = 'required' or declared.counts != 'unused'
),

compared as (
    select
        needed.*, census.adjusted,
        count(census.adjusted) over (partition by needed.study_id, needed.area_id)
            as counts_of_area,
        count(census.adjusted) over (
            partition by needed.study_id, needed.area_id, needed.census_date
        ) as counts_on_date,
        count(census.adjusted) over (
            partition by needed.study_id, needed.measure, needed.census_date
        ) as counts_of_measure
    from needed
    left join census
        on needed.study_id = census.study_id and needed.area_id = census.area_id
            and needed.measure = census.measure and needed.census_date = census.census_date
),

absent as (
    select
        compared.*, leaves.source_file, leaves.source_line, leaves.end_date,
        compared.counts_of_area > 0 and compared.counts_on_date = 0 as is_at_one_census,
        case
            when compared.census_date = leaves.end_date
                then 'from_area_id ' || compared.area_id || ', the to_area_id that it became'
            else 'the from_area_id that it came from, to_area_id ' || compared.area_id
        end as change
    from compared
    inner join leaves on compared.study_id = leaves.study_id and compared.area_id = leaves.area_id
    where compared.adjusted is null
)

select distinct {{ popest.issue(
    severity='error', check='missing_census', table='census_counts', area=none, date='census_date',
    kind='gap', cause='no_area',
    problem='No area has a count of {measure} on {census_date}.',
    remedy='Add it to census_counts, with 0 where there are none, or correct the dates of the '
        'study.'
) }}
from absent
where counts_of_measure = 0
union all
select {{ popest.issue(
    severity='error', check='missing_census', table='census_counts', date='census_date',
    kind='gap', cause='no_measure',
    problem='{area_id} has no count of {measure} on {census_date}.',
    remedy='Add it to census_counts.'
) }}
from absent
where counts_of_measure > 0 and not is_at_one_census
union all
select distinct {{ popest.issue(
    severity='error', check='missing_census', table='census_counts', date='census_date',
    kind='gap', cause='one_census',
    problem='{area_id} is at one census but has no count on {census_date}.',
    remedy='Add that count to census_counts. If its boundaries changed, add to area_changes a row '
        'with the effective_date, {change} and the share.'
) }}
from absent
where counts_of_measure > 0 and is_at_one_census
