{{ config(enabled=popest.has_input()) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

dates as (
    select * from {{ ref('int_popest__series_dates') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

staged as (
    select * from {{ ref('stg_popest__census_counts') }}
    where kind = 'incorporation'
),

new_cities as (
    {{ popest.study_rows('staged', date='census_date', key=[], columns=['from_area_id']) }}
),

-- The area that a new city left is the one that has since taken the most of that code.
incorporations as (
    select
        new_cities.study_id, new_cities.area_id, new_cities.census_date,
        {{ popest.max_by('crosswalk.to_area_id', 'crosswalk.share') }} as from_area_id
    from new_cities
    inner join crosswalk
        on new_cities.study_id = crosswalk.study_id and new_cities.from_area_id = crosswalk.area_id
            and new_cities.census_date >= crosswalk.from_date
            and new_cities.census_date < crosswalk.until_date
    where new_cities.area_id != crosswalk.to_area_id
    group by new_cities.study_id, new_cities.area_id, new_cities.census_date
),

series as (
    select
        series.*, studies.uses_censuses, studies.special_censuses, studies.end_date,
        studies.last_date
    from {{ ref('int_popest__series') }} as series
    inner join studies on series.study_id = studies.study_id
),

counts as (
    select series.*, census.census_date, census.kind, census.unadjusted
    from series
    inner join {{ ref('int_popest__census') }} as census
        on series.study_id = census.study_id and series.area_id = census.area_id
            and series.measure = census.measure
    where series.uses_censuses
),

bases as (
    select * from {{ ref('int_popest__figure_bases') }}
),

series_bases as (
    select distinct study_id, area_id, measure, last_correction from bases
),

-- Where a series takes in a correction part of the way, the figures before that are given it too.
supplied as (
    select
        series.study_id, series.area_id, series.measure, supplied.figure_date as point_date,
        greatest(supplied.value + coalesce(bases.last_correction - bases.correction, 0), 0)
            as value,
        case
            when bases.last_correction != bases.correction then 'supplied, plus a later correction'
            else 'supplied'
        end as origin
    from series
    inner join {{ ref('int_popest__measures') }} as supplied
        on series.study_id = supplied.study_id and series.area_id = supplied.area_id
            and series.measure = supplied.measure
    left join bases
        on supplied.study_id = bases.study_id and supplied.area_id = bases.area_id
            and supplied.measure = bases.measure and supplied.figure_date = bases.figure_date
    where supplied.source = 'postcensal' and supplied.figure_date >= series.first_date
),

beginnings as (
    select study_id, area_id, measure, min(point_date) as point_date from supplied
    group by study_id, area_id, measure
),

-- A series that gives no figure at its first census starts from the count, with the corrections
-- that it has. Where the count is 0, as for a new town, it needs no figures until it begins.
gross as (
    select * from supplied
    union all
    select
        counts.study_id, counts.area_id, counts.measure, dates.estimate_date as point_date,
        0e0 as value, 'none before its series begins' as origin
    from counts
    inner join beginnings
        on counts.study_id = beginnings.study_id and counts.area_id = beginnings.area_id
            and counts.measure = beginnings.measure
    inner join dates on counts.study_id = dates.study_id and counts.measure = dates.measure
    where counts.census_date = counts.first_date and counts.unadjusted = 0
        and dates.estimate_date > counts.first_date and dates.estimate_date < beginnings.point_date
        and beginnings.point_date <= counts.end_date
    union all
    select
        counts.study_id, counts.area_id, counts.measure, counts.census_date as point_date,
        counts.unadjusted + coalesce(series_bases.last_correction, 0) as value,
        'census count' as origin
    from counts
    left join series_bases
        on counts.study_id = series_bases.study_id and counts.area_id = series_bases.area_id
            and counts.measure = series_bases.measure
    left join supplied
        on counts.study_id = supplied.study_id and counts.area_id = supplied.area_id
            and counts.measure = supplied.measure and counts.census_date = supplied.point_date
    where counts.census_date = counts.first_date and supplied.value is null
),

-- An incorporation's from_area_id says that the series of that area still includes the new city.
departures as (
    select
        source_area.study_id, source_area.area_id, source_area.measure, source_area.point_date,
        {{ popest.max_by('city.value', 'city.point_date') }} as value
    from incorporations
    inner join studies on incorporations.study_id = studies.study_id
    inner join gross as city
        on incorporations.study_id = city.study_id and incorporations.area_id = city.area_id
    inner join gross as source_area
        on city.study_id = source_area.study_id
            and incorporations.from_area_id = source_area.area_id
            and city.measure = source_area.measure and city.point_date <= source_area.point_date
    where studies.uses_incorporations and incorporations.census_date > studies.start_date
    group by
        source_area.study_id, source_area.area_id, source_area.measure, source_area.point_date,
        city.area_id
),

points as (
    select
        gross.study_id, gross.area_id, gross.measure, gross.point_date,
        gross.value - coalesce(sum(departures.value), 0) as value,
        case when count(departures.value) > 0 then 'less new cities' else gross.origin end as origin
    from gross
    left join departures
        on gross.study_id = departures.study_id and gross.area_id = departures.area_id
            and gross.measure = departures.measure and gross.point_date = departures.point_date
    group by
        gross.study_id, gross.area_id, gross.measure, gross.point_date, gross.value, gross.origin
),

unsupplied as (
    select counts.study_id, counts.area_id, counts.measure, counts.census_date as target_date
    from counts
    left join points
        on counts.study_id = points.study_id and counts.area_id = points.area_id
            and counts.measure = points.measure and counts.census_date = points.point_date
    where points.value is null
        and (
            counts.census_date = counts.end_date or counts.special_censuses in ('steps', 'anchors')
        )
),

weights as (
    {{ popest.reading_weights('points', 'unsupplied', by=['study_id', 'area_id', 'measure']) }}
),

readings as (
    select
        weights.study_id, weights.area_id, weights.measure, weights.target_date as estimate_date,
        greatest(sum(weights.weight * points.value), 0) as postcensal,
        min(weights.rule) as rule
    from weights
    inner join points
        on weights.study_id = points.study_id and weights.area_id = points.area_id
            and weights.measure = points.measure and weights.point_date = points.point_date
    group by weights.study_id, weights.area_id, weights.measure, weights.target_date
),

figures as (
    select
        study_id, area_id, measure, point_date as estimate_date, value as postcensal, origin as rule
    from points
    union all
    select * from readings
)

select
    figures.*,
    series.is_leaf,
    series.has_components,
    dates.estimate_date is not null as is_estimate_date
from figures
inner join series
    on figures.study_id = series.study_id and figures.area_id = series.area_id
        and figures.measure = series.measure
left join dates
    on figures.study_id = dates.study_id and figures.measure = dates.measure
        and figures.estimate_date = dates.estimate_date
where figures.estimate_date <= series.last_date
