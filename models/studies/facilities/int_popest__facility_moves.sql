{{ config(enabled=popest.reads('facility_counts')) }}

-- Each move that a facility has made by each date, with the people whom it took.
with steps as (
    select
        *, count(from_id) over (partition by study_id, facility_key, estimate_date) > 0 as has_moved
    from {{ ref('int_popest__facility_steps') }}
    where is_first or from_id is not null
),

-- The census counted it in the pieces of its area, if that has since been split.
pieces as (
    select
        steps.study_id, steps.facility_key, steps.kind, steps.estimate_date, steps.reported,
        steps.area_id as home_id, counts.area_id, counts.counted_here,
        case
            when counts.area_id != steps.area_id or steps.has_moved then counts.counted_here else 0
        end as leaving
    from steps
    inner join {{ ref('int_popest__facility_counts') }} as counts
        on steps.study_id = counts.study_id and steps.facility_key = counts.facility_key
            and steps.report_date = counts.report_date
    where steps.is_first and counts.counted_here > 0
),

-- The facilities that leave an area take no more people than the census counted there.
capped as (
    select
        pieces.*,
        case
            when pieces.area_id = '' or pieces.leaving = 0 then 0
            else pieces.leaving * greatest(
                    1 - coalesce(census.adjusted, 0) / sum(pieces.leaving) over (
                        partition by
                            pieces.study_id, pieces.area_id, pieces.kind, pieces.estimate_date
                    ),
                    0
                )
        end as uncounted
    from pieces
    inner join {{ ref('int_popest__studies') }} as studies on pieces.study_id = studies.study_id
    left join {{ ref('int_popest__census') }} as census
        on pieces.study_id = census.study_id and pieces.area_id = census.area_id
            and studies.start_date = census.census_date
            and census.measure = pieces.kind || '_population'
),

facilities as (
    select
        study_id, facility_key, kind, estimate_date, home_id, sum(uncounted) as uncounted,
        max(reported) - sum(counted_here) as counted_outside
    from capped
    group by study_id, facility_key, kind, estimate_date, home_id
)

select
    steps.study_id, steps.kind, steps.estimate_date, steps.from_id, steps.area_id as to_id,
    greatest(steps.carried - coalesce(facilities.uncounted, 0), 0) as people
from steps
left join facilities
    on steps.study_id = facilities.study_id and steps.facility_key = facilities.facility_key
        and steps.estimate_date = facilities.estimate_date
where not steps.is_first
union all
select study_id, kind, estimate_date, area_id, home_id, counted_here - uncounted from capped
where area_id != home_id
union all
select study_id, kind, estimate_date, '', home_id, counted_outside from facilities
where counted_outside > 0
