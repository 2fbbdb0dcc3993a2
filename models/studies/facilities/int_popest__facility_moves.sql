{{ config(enabled=popest.reads('facility_counts')) }}

-- Each move that a facility has made by each date, with the people whom it took.
with stays as (
    select * from {{ ref('int_popest__facility_stays') }}
),

-- The census counted it in the pieces of its area, if that has since been split.
pieces as (
    select
        stays.study_id, stays.facility_key, stays.kind, stays.estimate_date, stays.base,
        stays.area_id as home_id, coalesce(counts.area_id, '') as area_id, counts.counted_here,
        case
            when counts.area_id != stays.area_id or not stays.is_present then counts.counted_here
            else 0
        end as leaving
    from stays
    inner join {{ ref('int_popest__facility_counts') }} as counts
        on stays.study_id = counts.study_id and stays.facility_key = counts.facility_key
            and stays.kind = counts.kind and stays.base_date = counts.report_date
    where stays.stay = 0 and counts.counted_here > 0
),

-- The facilities that leave an area take no more people than the census counted there.
capped as (
    select
        pieces.*,
        case
            when pieces.area_id = '' or pieces.leaving = 0 then 0
            else pieces.leaving
                * greatest(1 - coalesce(census.adjusted, 0) / sum(pieces.leaving) over source, 0)
        end as uncounted
    from pieces
    inner join {{ ref('int_popest__studies') }} as studies on pieces.study_id = studies.study_id
    left join {{ ref('int_popest__census') }} as census
        on pieces.study_id = census.study_id and pieces.area_id = census.area_id
            and studies.start_date = census.census_date
            and census.measure = pieces.kind || '_population'
    window source as (
        partition by pieces.study_id, pieces.area_id, pieces.kind, pieces.estimate_date
    )
),

facilities as (
    select
        study_id, facility_key, kind, estimate_date, home_id, sum(uncounted) as uncounted,
        base - sum(counted_here) as counted_outside
    from capped
    group by study_id, facility_key, kind, estimate_date, home_id, base
)

-- `stands_for` is the most people that an annexation may have listed for it.
select
    stays.study_id, stays.facility_key, stays.kind, stays.estimate_date,
    stays.area_id as from_id, stays.next_area_id as to_id,
    greatest(stays.counted - coalesce(facilities.uncounted, 0), 0) as people,
    stays.last_date as after_date, stays.next_date as by_date,
    greatest(stays.base, stays.reported, stays.next_figure) as stands_for
from stays
left join facilities
    on stays.study_id = facilities.study_id and stays.facility_key = facilities.facility_key
        and stays.kind = facilities.kind and stays.estimate_date = facilities.estimate_date
where not stays.is_present
union all
select
    study_id, facility_key, kind, estimate_date, area_id, home_id, counted_here - uncounted,
    null, null, null
from capped
where area_id != home_id
union all
select study_id, facility_key, kind, estimate_date, '', home_id, counted_outside, null, null, null
from facilities
where counted_outside > 0
