{{ config(enabled=popest.reads('facility_counts')) }}

-- The dates for which a study's change in facilities is worked out.
with studies as (
    select * from {{ ref('int_popest__studies') }}
    where reads_facilities
)

select study_id, start_date, start_date as estimate_date from studies
union
select studies.study_id, studies.start_date, yearly.estimate_date
from studies
inner join {{ ref('int_popest__yearly_dates') }} as yearly on studies.study_id = yearly.study_id
