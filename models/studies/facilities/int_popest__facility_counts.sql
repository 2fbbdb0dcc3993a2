{{ config(enabled=popest.reads('facility_counts')) }}

with reports as (
    select * from {{ ref('int_popest__facility_rows') }}
),

next_reports as (
    select
        reports.study_id, reports.name, reports.area_id, reports.report_date,
        min(later.report_date) as next_date
    from reports
    inner join reports as later
        on reports.study_id = later.study_id and reports.name = later.name
            and reports.area_id = later.area_id and reports.report_date < later.report_date
    where reports.share < 1 and later.share = 1
    group by reports.study_id, reports.name, reports.area_id, reports.report_date
),

-- Where an area was split, a facility is in the piece that next reports it, or else the largest.
placed as (
    select
        reports.*,
        first_value(reports.area_id) over report as home_id,
        first_value(next_reports.next_date) over report is null and reports.share < 1 as is_guessed
    from reports
    left join next_reports
        on reports.study_id = next_reports.study_id and reports.name = next_reports.name
            and reports.area_id = next_reports.area_id
            and reports.report_date = next_reports.report_date
    window report as (
        partition by
            reports.study_id, reports.name, reports.kind, reports.supplied_area_id,
            reports.report_date
        order by
            next_reports.next_date asc nulls last, reports.share desc nulls last,
            reports.area_id asc
    )
),

-- An id such as "jail" is one facility in each area, if two areas report people in it on one day.
-- Such an id is not followed out of the study.
days as (
    select
        *,
        count(case when area_id = home_id and population > 0 then 1 end) over same_day as areas,
        count(case when area_id = home_id and population > 0 and area_id != '' then 1 end)
            over same_day as areas_inside
    from placed
    window same_day as (partition by study_id, name, kind, geography, report_date)
),

keyed as (
    select
        *,
        max(areas) over same_id > 1 as is_common,
        concat_ws(
            chr(31), name, kind, geography,
            case when max(areas_inside) over same_id > 1 then home_id end
        ) as facility_key
    from days
    window same_id as (partition by study_id, name, kind, geography)
)

select
    study_id, facility_key, kind, report_date, area_id, min(facility_id) as facility_id,
    sum({{ popest.whole_share('population') }}) as counted_here,
    sum(case when area_id = home_id then population end) as population,
    bool_or(is_guessed) as is_guessed, {{ popest.location() }}
from keyed
where area_id != '' or not is_common
group by study_id, facility_key, kind, report_date, area_id
