{{ config(enabled=popest.has_input()) }}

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
        on series.study_id = supplied.study_id and series.area_id = supplied.area_id
            and series.measure = supplied.measure
    where supplied.source = 'postcensal' and series.is_leaf
),

measures as (
    select distinct
        series.study_id, series.measure, studies.uses_censuses, studies.measures_share_dates,
        studies.start_date, studies.end_date, studies.last_date
    from series
    inner join studies on series.study_id = studies.study_id
)

-- A method that multiplies and adds its measures needs them all on the same dates.
select measures.study_id, measures.measure, supplied.figure_date as estimate_date
from measures
inner join supplied
    on measures.study_id = supplied.study_id
        and (measures.measure = supplied.measure or measures.measures_share_dates)
where supplied.figure_date between measures.start_date and measures.last_date
union
select study_id, measure, start_date as estimate_date from measures
where uses_censuses
union
select study_id, measure, end_date as estimate_date from measures
where uses_censuses
