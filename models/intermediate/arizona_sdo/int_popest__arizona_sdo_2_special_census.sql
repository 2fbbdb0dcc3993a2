with series as (
    select * from {{ ref('int_popest__arizona_sdo_1_postcensal') }}
),

-- Every count before the closing census: the opening one, and the area's special censuses.
anchors as (
    select
        census.*,
        count(*) over (partition by census.study_id, census.area_id) as counts
    from {{ ref('int_popest__census') }} as census
    inner join series
        on {{ popest.same(['study_id', 'area_id', 'measure'], 'census', 'series') }}
            and census.census_date = series.estimate_date
    where census.census_date < series.end_date and census.kind in ('decennial', 'special')
),

closed as (
    {{ popest.close_series('series', '(select * from anchors where counts > 1)', ['study_id', 'area_id', 'measure']) }}
)

select * from closed
