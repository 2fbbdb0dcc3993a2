{{ config(enabled=popest.reads('facility_counts')) }}

-- Each study's reports on its closing geography, in which a facility is listed once. One that is
-- annexed may leave the study or enter it, and its reports from outside have an empty area_id.
with studies as (
    select * from {{ ref('int_popest__studies') }}
    where reads_facilities
),

crosswalk as (
    select * from {{ ref('int_popest__crosswalk') }}
),

staged as (
    select *, {{ popest.lowered('facility_id') }} as name
    from {{ ref('stg_popest__facility_counts') }}
    where population is not null
),

inside as (
    {{ popest.study_rows(
        'staged', date='report_date', key=['name', 'kind'], columns=['facility_id', 'population']
    ) }}
),

reports as (
    select
        inside.study_id, inside.name, inside.facility_id, inside.kind, inside.report_date,
        inside.population, inside.supplied_area_id, inside.area_id, inside.share,
        inside.share_before, coalesce(areas.geography, '') as geography, inside.source_file,
        inside.source_line
    from inside
    inner join {{ ref('int_popest__areas') }} as areas
        on inside.study_id = areas.study_id and inside.area_id = areas.area_id
    union all
    select
        studies.study_id, staged.name, staged.facility_id, staged.kind, staged.report_date,
        staged.population, staged.area_id, '', 1e0, 0e0, '', staged.source_file, staged.source_line
    from staged
    inner join (select distinct study_id, name from inside) as known on staged.name = known.name
    inner join studies on known.study_id = studies.study_id
    inner join {{ ref('int_popest__listed_areas') }} as listed
        on studies.study_id = listed.study_id and staged.area_id = listed.area_id
    left join crosswalk
        on studies.study_id = crosswalk.study_id and staged.area_id = crosswalk.area_id
    where crosswalk.area_id is null and listed.geography is null
        and {{ popest.serves('staged', 'studies') }}
)

select * from reports
where not exists (
        select 1 from {{ ref('int_popest__facility_totals') }} as totals
        where totals.study_id = reports.study_id and totals.facility_id = reports.facility_id
            and totals.area_id = reports.supplied_area_id and totals.kind = reports.kind
            and totals.report_date = reports.report_date
    )
