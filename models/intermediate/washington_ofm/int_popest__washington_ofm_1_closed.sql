with studies as (
    {{ popest.studies_of('washington_ofm') }}
),

series as (
    select
        series.study_id, series.area_id, series.measure, series.estimate_date, series.postcensal,
        series.is_estimate_date, studies.closure, studies.start_date
    from {{ ref('int_popest__postcensal') }} as series
    inner join studies on series.study_id = studies.study_id
),

anchors as (
    select census.*
    from {{ ref('int_popest__census') }} as census
    inner join studies on census.study_id = studies.study_id
    where census.kind != 'decennial' or census.census_date in (studies.start_date, studies.end_date)
),

closed as (
    {{ popest.close_series('series', 'anchors', ['study_id', 'area_id', 'measure'], in_years_from='series.start_date') }}
)

select * from closed
