{{ config(enabled=popest.reads('facility_counts')) }}

-- The dates for which a study's change in facilities is worked out: those that it may estimate or
-- start from, and those of its special censuses.
with studies as (
    select * from {{ ref('int_popest__studies') }}
    where reads_facilities
)

select study_id, start_date, start_date as estimate_date from studies
union
select studies.study_id, studies.start_date, yearly.estimate_date
from studies
inner join {{ ref('int_popest__yearly_dates') }} as yearly on studies.study_id = yearly.study_id
union
select studies.study_id, studies.start_date, figures.figure_date
from studies
inner join {{ ref('int_popest__figures') }} as figures on studies.study_id = figures.study_id
where figures.source in ('census', 'postcensal')
    and figures.figure_date between studies.start_date and studies.end_date
