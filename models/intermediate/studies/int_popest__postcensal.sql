{% set key = ['study_id', 'area_id', 'measure'] %}

with series as (
    select series.*, studies.method, studies.end_date, studies.last_date
    from {{ ref('int_popest__series') }} as series
    inner join {{ ref('int_popest__studies') }} as studies on series.study_id = studies.study_id
),

counts as (
    select series.*, census.census_date, census.kind, census.unadjusted
    from series
    inner join {{ ref('int_popest__census') }} as census on {{ popest.same(key, 'series', 'census') }}
    where series.method != 'bench'
),

supplied as (
    select {{ popest.listed(key, 'series') }}supplied.figure_date as point_date, supplied.value
    from series
    inner join {{ ref('int_popest__measures') }} as supplied on {{ popest.same(key, 'series', 'supplied') }}
    where supplied.source = 'postcensal' and supplied.figure_date >= series.first_date
),

-- A series that gives no figure at its first census starts from the unadjusted count.
gross as (
    select *, 'supplied' as origin from supplied
    union all
    select {{ popest.listed(key, 'counts') }}counts.census_date as point_date, counts.unadjusted as value, 'census count' as origin
    from counts
    left join supplied on {{ popest.same(key, 'counts', 'supplied') }} and counts.census_date = supplied.point_date
    where counts.census_date = counts.first_date and supplied.value is null
),

-- An incorporation's from_area_id says that the series of that area still includes the new city.
departures as (
    select
        source_area.study_id, source_area.area_id, source_area.measure, source_area.point_date,
        max_by(city.value, city.point_date) as value
    from ({{ popest.study_table('census_counts') }}) as incorporations
    inner join {{ ref('int_popest__studies') }} as studies on incorporations.study_id = studies.study_id
    inner join gross as city on incorporations.study_id = city.study_id and incorporations.area_id = city.area_id
    inner join gross as source_area
        on city.study_id = source_area.study_id and incorporations.from_area_id = source_area.area_id
            and city.measure = source_area.measure and city.point_date <= source_area.point_date
    where incorporations.kind = 'incorporation' and studies.method = 'washington_ofm'
        and incorporations.census_date > studies.start_date
    group by source_area.study_id, source_area.area_id, source_area.measure, source_area.point_date, city.area_id
),

points as (
    select
        {{ popest.listed(key, 'gross') }}gross.point_date,
        gross.value - coalesce(sum(departures.value), 0) as value,
        case when count(departures.value) > 0 then 'less new cities' else gross.origin end as origin
    from gross
    left join departures on {{ popest.same(key + ['point_date'], 'gross', 'departures') }}
    group by {{ popest.listed(key, 'gross') }}gross.point_date, gross.value, gross.origin
),

unsupplied as (
    select {{ popest.listed(key, 'counts') }}counts.census_date as target_date
    from counts
    left join points on {{ popest.same(key, 'counts', 'points') }} and counts.census_date = points.point_date
    where points.value is null and (counts.census_date = counts.end_date or counts.method != 'census_bureau')
),

readings as (
    select
        {{ popest.listed(key, 'weights') }}weights.target_date as estimate_date,
        greatest(sum(weights.weight * points.value), 0) as postcensal,
        min(weights.rule) as rule
    from ({{ popest.reading_weights('points', 'unsupplied', key) }}) as weights
    inner join points on {{ popest.same(key + ['point_date'], 'weights', 'points') }}
    group by {{ popest.listed(key, 'weights') }}weights.target_date
),

figures as (
    select {{ popest.listed(key) }}point_date as estimate_date, value as postcensal, origin as rule from points
    union all
    select * from readings
)

select
    figures.*,
    series.is_leaf,
    series.has_components,
    dates.estimate_date is not null as is_estimate_date
from figures
inner join series on {{ popest.same(key, 'figures', 'series') }}
left join {{ ref('int_popest__series_dates') }} as dates
    on {{ popest.same(['study_id', 'measure', 'estimate_date'], 'figures', 'dates') }}
where figures.estimate_date <= series.last_date
