{{ config(enabled=popest.reads('facility_counts')) }}

with reports as (
    select * from {{ ref('int_popest__facility_rows') }}
),

-- Where an area was split, a facility is in the piece that next reports it, or else the largest.
choices as (
    select
        reports.study_id, reports.facility_id, reports.kind, reports.report_date,
        reports.population, reports.supplied_area_id, reports.area_id, reports.share,
        reports.share_before, reports.geography,
        min(later.report_date) as next_date
    from reports
    left join reports as later
        on reports.study_id = later.study_id and reports.facility_id = later.facility_id
            and reports.area_id = later.area_id and reports.report_date < later.report_date
            and later.share = 1
    group by
        reports.study_id, reports.facility_id, reports.kind, reports.report_date,
        reports.population, reports.supplied_area_id, reports.area_id, reports.share,
        reports.share_before, reports.geography
),

placed as (
    select
        *,
        first_value(area_id) over report as home_id,
        first_value(next_date) over report is null and share < 1 as is_guessed
    from choices
    window report as (
        partition by study_id, facility_id, kind, geography, supplied_area_id, report_date
        order by next_date asc nulls last, share desc nulls last, area_id asc
    )
),

keyed as (
    select
        placed.*,
        (placed.area_id is not distinct from placed.home_id) as is_home,
        concat_ws(
            chr(31), placed.facility_id, placed.geography,
            case when shared_ids.facility_id is not null then coalesce(placed.home_id, '') end
        ) as facility_key
    from placed
    left join {{ ref('int_popest__shared_facility_ids') }} as shared_ids
        on placed.study_id = shared_ids.study_id and placed.facility_id = shared_ids.facility_id
            and placed.kind = shared_ids.kind and placed.geography = shared_ids.geography
)

select
    study_id,
    facility_key,
    kind,
    report_date,
    area_id,
    sum({{ popest.whole_share('population') }}) as counted_here,
    sum(case when is_home then population else 0 end) as population,
    bool_or(is_home) as is_home,
    bool_or(is_guessed) as is_guessed
from keyed
group by study_id, facility_key, kind, report_date, area_id
