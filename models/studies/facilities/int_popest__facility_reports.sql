{{ config(enabled=popest.reads('facility_counts')) }}

-- Each facility's reports, one a day.
with homes as (
    select
        *,
        row_number() over (
            partition by study_id, facility_key, report_date
            order by population desc nulls last, area_id asc
        ) as place,
        max(population) over (partition by study_id, facility_key, area_id) > 0 as is_ever_here
    from {{ ref('int_popest__facility_counts') }}
    where population is not null
),

runs as (
    select
        *,
        count(case when population > 0 then 1 end)
            over (partition by study_id, facility_key order by report_date) as run
    from homes
    where place = 1
),

followed as (
    select
        *,
        first_value(area_id) over (partition by study_id, facility_key, run order by report_date)
            as last_area_id
    from runs
)

-- An area that it has left may go on reporting nobody, which does not bring it back.
select
    study_id, facility_key, facility_id, kind, report_date, area_id, population, is_guessed,
    source_file, source_line
from followed
where area_id = last_area_id or not is_ever_here
