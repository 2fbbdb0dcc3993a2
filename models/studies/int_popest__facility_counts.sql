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

areas as (
    select * from {{ ref('int_popest__areas') }}
),

staged as (
    select * from {{ ref('stg_popest__facility_counts') }}
    where population is not null
),

inside as (
    {{ popest.study_rows(
        'staged', date='report_date', key=['facility_id', 'kind'], columns=['population']
    ) }}
),

-- A facility is listed once in each geography. One that is annexed may leave the study, or enter.
reports as (
    select
        inside.study_id, inside.facility_id, inside.kind, inside.report_date, inside.population,
        inside.supplied_area_id, inside.area_id, inside.share, inside.share_before,
        coalesce(areas.geography, '') as geography
    from inside
    inner join areas on inside.study_id = areas.study_id and inside.area_id = areas.area_id
    union all
    select
        studies.study_id, staged.facility_id, staged.kind, staged.report_date, staged.population,
        staged.area_id as supplied_area_id, null as area_id, 1e0 as share, 0e0 as share_before,
        '' as geography
    from (select distinct study_id, facility_id from inside) as known
    inner join studies on known.study_id = studies.study_id
    inner join staged on known.facility_id = staged.facility_id
    inner join listed on known.study_id = listed.study_id and staged.area_id = listed.area_id
    left join crosswalk
        on known.study_id = crosswalk.study_id and staged.area_id = crosswalk.area_id
    where crosswalk.area_id is null and listed.geography is null
        and {{ popest.serves('staged', 'studies') }}
),

stays as (
    select
        study_id, facility_id, kind, geography, supplied_area_id,
        min(report_date) as first_date, max(report_date) as last_date
    from reports
    where population > 0
    group by study_id, facility_id, kind, geography, supplied_area_id
),

-- An id that two areas use at the same time, such as "jail", names a facility in each.
shared_ids as (
    select distinct stays.study_id, stays.facility_id, stays.kind, stays.geography
    from stays
    inner join stays as other
        on stays.study_id = other.study_id and stays.facility_id = other.facility_id
            and stays.kind = other.kind and stays.geography = other.geography
    where stays.supplied_area_id != other.supplied_area_id
        and stays.first_date <= other.last_date and stays.last_date >= other.first_date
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
)

select
    placed.study_id,
    concat_ws(
        chr(31), placed.facility_id, placed.geography,
        case when shared_ids.facility_id is not null then coalesce(placed.home_id, '') end
    ) as facility_key,
    placed.kind,
    placed.report_date,
    placed.area_id,
    sum({{ popest.whole_share('placed.population') }}) as counted_here,
    sum(case when placed.area_id is distinct from placed.home_id then 0 else placed.population end)
        as population,
    bool_or(placed.area_id is not distinct from placed.home_id) as is_home,
    bool_or(placed.is_guessed) as is_guessed
from placed
left join shared_ids
    on placed.study_id = shared_ids.study_id and placed.facility_id = shared_ids.facility_id
        and placed.kind = shared_ids.kind and placed.geography = shared_ids.geography
group by 1, 2, 3, 4, 5
