{{ config(enabled=popest.reads('facility_counts')) }}

-- Each facility's change in each area, with the area that it is in by then.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

readings as (
    select * from {{ ref('int_popest__facility_readings') }}
),

counted as (
    select
        readings.*,
        coalesce(census.adjusted, 0) as census,
        case when readings.is_home or not readings.has_both then 0 else readings.base end
            as leaving
    from readings
    inner join studies on readings.study_id = studies.study_id
    left join {{ ref('int_popest__census') }} as census
        on readings.study_id = census.study_id and readings.area_id = census.area_id
            and studies.start_date = census.census_date
            and census.measure = readings.kind || '_population'
),

-- A facility that moves takes its base with it, but no more people than the census counted there.
moves as (
    select
        *,
        case
            when area_id is null or leaving = 0 then 0
            else leaving * greatest(
                    1 - census / sum(leaving) over (
                        partition by study_id, area_id, kind, estimate_date
                    ),
                    0
                )
        end as uncounted
    from counted
)

select
    *,
    now - base + uncounted - coalesce(
        sum(uncounted) over facility * cast(is_home as int)
        / nullif(sum(cast(is_home as int)) over facility, 0),
        0
    ) as change,
    first_value(area_id) over latest as home_id,
    first_value(on_arrival) over latest as arrived_with,
    has_both and base > 0 and (area_id is distinct from first_value(area_id) over latest)
        as has_left
from moves
window
    facility as (partition by study_id, facility_key, kind, estimate_date),
    latest as (
        partition by study_id, facility_key, kind, estimate_date
        order by is_home desc, now desc, base asc, area_id asc
    )
