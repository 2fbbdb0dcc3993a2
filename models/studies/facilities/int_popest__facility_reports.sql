{{ config(enabled=popest.reads('facility_counts')) }}

-- Each facility's reports from the census on, one a day. A stay is a run of them in one area.
with homes as (
    select
        reports.study_id, reports.facility_key, reports.kind, reports.report_date,
        reports.population, reports.is_guessed, studies.start_date,
        coalesce(reports.area_id, '') as area_id,
        row_number() over (
            partition by reports.study_id, reports.facility_key, reports.kind, reports.report_date
            order by reports.population desc nulls last, reports.area_id asc nulls last
        ) as place
    from {{ ref('int_popest__facility_counts') }} as reports
    inner join {{ ref('int_popest__studies') }} as studies on reports.study_id = studies.study_id
    where reports.is_home and studies.reads_facilities
),

-- Its base is the nearest report of the census's calendar year.
dated as (
    select
        *,
        first_value(case
            when extract(year from report_date) = extract(year from start_date) then report_date
        end) over (
            partition by study_id, facility_key, kind
            order by
                extract(year from report_date) = extract(year from start_date) desc nulls last,
                {{ popest.nearness('start_date', 'report_date') }} asc
        ) as base_date,
        max(case when population > 0 then report_date end) over facility as last_open,
        max(population) over (partition by study_id, facility_key, kind, area_id) > 0
            as is_ever_here
    from homes
    where place = 1
    window facility as (partition by study_id, facility_key, kind)
),

-- A report of nobody does not say where the facility is, unless it closed on arriving there.
judged as (
    select
        *,
        population > 0 or coalesce(
            report_date = base_date or report_date > last_open and not is_ever_here, false
        ) as is_placed
    from dated
    where coalesce(report_date >= base_date, true)
),

after_placed as (
    select
        *,
        max(case when is_placed then report_date end) over (
            partition by study_id, facility_key, kind order by report_date
            rows between unbounded preceding and 1 preceding
        ) as last_placed
    from judged
),

followed as (
    select after_placed.*, placed.area_id as last_area_id
    from after_placed
    left join homes as placed
        on after_placed.study_id = placed.study_id and after_placed.kind = placed.kind
            and after_placed.facility_key = placed.facility_key
            and after_placed.last_placed = placed.report_date and placed.place = 1
)

select
    study_id, facility_key, kind, report_date, area_id, population, is_placed, is_guessed,
    base_date,
    max(case when report_date = base_date then population end)
        over (partition by study_id, facility_key, kind) as base,
    count(case when area_id != last_area_id then 1 end)
        over (partition by study_id, facility_key, kind order by report_date) as stay
from followed
where is_placed or coalesce(area_id = last_area_id, true)
