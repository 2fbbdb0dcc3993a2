{{ config(enabled=popest.reads('facility_counts')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

listed as (
    select * from {{ ref('int_popest__listed_areas') }}
),

staged as (
    select * from {{ ref('stg_popest__facility_counts') }}
    where population is not null
),

inside as (
    select * from {{ ref('int_popest__facility_rows') }}
),

lives as (
    select
        study_id, facility_id, kind, min(report_date) as first_date, max(report_date) as last_date
    from inside
    where geography = '' and population > 0
    group by study_id, facility_id, kind
),

outside as (
    select
        lives.*, staged.area_id, staged.report_date, staged.population,
        min(staged.report_date) over stay as arrived,
        max(staged.report_date) over stay as departed,
        count(case when staged.population > 0 then 1 end) over (
            partition by lives.study_id, lives.facility_id, lives.kind, staged.report_date
        ) > 1 as is_also_elsewhere
    from lives
    inner join studies on lives.study_id = studies.study_id
    inner join staged on lives.facility_id = staged.facility_id and lives.kind = staged.kind
    inner join listed on lives.study_id = listed.study_id and staged.area_id = listed.area_id
    left join crosswalk
        on lives.study_id = crosswalk.study_id and staged.area_id = crosswalk.area_id
    where crosswalk.area_id is null and listed.geography is null
        and {{ popest.serves('staged', 'studies') }}
    window stay as (partition by lives.study_id, lives.facility_id, lives.kind, staged.area_id)
),

-- One that is annexed may leave the study or enter it. An area outside has the same facility only
-- if it reports it wholly before or after the study's own do, and not from the same first year; and
-- if the id is not one that several outside have at once.
reports as (
    select * from inside
    union all
    select
        study_id, facility_id, kind, report_date, population, area_id as supplied_area_id,
        null as area_id, 1e0 as share, 0e0 as share_before, '' as geography
    from (
        select
            *,
            bool_or(is_also_elsewhere) over (partition by study_id, facility_id, kind) as is_common
        from outside
    ) as judged
    where (arrived > last_date or departed < first_date) and year(arrived) != year(first_date)
        and not is_common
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
        order by next_date asc nulls last, share desc, area_id asc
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
