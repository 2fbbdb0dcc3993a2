{{ config(enabled=popest.reads('facility_counts')) }}

-- Each study's reports on its closing geography. A facility is listed once in each geography.
-- A report from outside the study has no area_id.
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

resolved as (
    {{ popest.study_rows(
        'staged', date='report_date', key=['facility_id', 'kind'], columns=['population']
    ) }}
),

inside as (
    select
        resolved.study_id, resolved.facility_id, resolved.kind, resolved.report_date,
        resolved.population, resolved.supplied_area_id, resolved.area_id, resolved.share,
        resolved.share_before, coalesce(areas.geography, '') as geography
    from resolved
    inner join {{ ref('int_popest__areas') }} as areas
        on resolved.study_id = areas.study_id and resolved.area_id = areas.area_id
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
)

-- One that is annexed may leave the study or enter it. An area outside has the same facility only
-- if it reports it wholly before or after the study's own do, and not from the same first year; and
-- if the id is not one that several outside have at once.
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
where (arrived > last_date or departed < first_date)
    and extract(year from arrived) != extract(year from first_date)
    and not is_common
