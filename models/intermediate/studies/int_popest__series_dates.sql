with studies as (
    select * from {{ ref('int_popest__studies') }}
),

series as (
    select * from {{ ref('int_popest__series') }}
),

supplied as (
    select distinct series.study_id, series.measure, supplied.figure_date
    from series
    inner join {{ ref('int_popest__measures') }} as supplied
        on {{ popest.same(['study_id', 'area_id', 'measure'], 'series', 'supplied') }}
    where supplied.source = 'postcensal' and series.is_leaf
),

measures as (
    select distinct
        series.study_id, series.measure, studies.method, studies.start_date, studies.end_date, studies.last_date
    from series
    inner join studies on series.study_id = studies.study_id
)

-- Washington multiplies and adds its measures, so they must share their dates.
select measures.study_id, measures.measure, supplied.figure_date as estimate_date
from measures
inner join supplied
    on measures.study_id = supplied.study_id
        and (measures.measure = supplied.measure or measures.method = 'washington_ofm')
where supplied.figure_date between measures.start_date and measures.last_date
union
select study_id, measure, start_date as estimate_date from measures
where method != 'bench'
union
select study_id, measure, end_date as estimate_date from measures
where method != 'bench'
