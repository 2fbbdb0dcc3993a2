{{ config(enabled=popest.reads('facility_counts')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
    where reads_facilities
),

reports as (
    select
        *,
        first_value(population) over (
            partition by study_id, facility_key, kind, area_id
            order by population > 0 desc, report_date asc
        ) as on_arrival
    from {{ ref('int_popest__facility_counts') }}
),

dates as (
    select study_id, start_date, start_date as estimate_date from studies
    union
    select
        studies.study_id, studies.start_date,
        {{ popest.add_months('studies.end_date', '-12 * years.id') }} as estimate_date
    from studies
    cross join range(101) as years (id)
    where year(studies.start_date) + years.id <= year(studies.end_date)
    union
    select
        studies.study_id, studies.start_date,
        make_date(year(studies.start_date) + cast(years.id as int), 7, 1) as estimate_date
    from studies
    cross join range(101) as years (id)
    where year(studies.start_date) + years.id <= year(studies.end_date)
),

sides as (
    select study_id, estimate_date, 'base' as side, start_date as read_date from dates
    union all
    select study_id, estimate_date, 'current' as side, estimate_date as read_date from dates
),

-- A facility's figure for a date is its nearest report of that calendar year.
nearest as (
    select
        reports.*, sides.estimate_date, sides.side,
        rank() over (
            partition by
                reports.study_id, reports.facility_key, reports.kind, sides.estimate_date,
                sides.side
            order by
                abs(2 * {{ popest.days_between('sides.read_date', 'reports.report_date') }} + 0.5)
        ) as place
    from reports
    inner join sides
        on reports.study_id = sides.study_id and year(reports.report_date) = year(sides.read_date)
),

-- A facility counts only if it has a figure at both dates.
readings as (
    select
        study_id, area_id, facility_key, kind, estimate_date,
        sum(case when side = 'base' then counted_here else 0 end) as base,
        sum(case when side = 'current' then population else 0 end) as now,
        max(on_arrival) as on_arrival,
        bool_or(side = 'current' and is_home) as is_home,
        bool_or(side = 'current' and is_home and is_guessed) as is_guessed,
        min(min(side)) over facility != max(max(side)) over facility as has_both
    from nearest
    where place = 1
    group by study_id, area_id, facility_key, kind, estimate_date
    window facility as (partition by study_id, facility_key, kind, estimate_date)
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
),

facilities as (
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
),

{% if popest.reads('annexations') %}
annexed as (
    select
        moved.study_id, moved.area_id, dates.estimate_date, moved.from_id, moved.to_id,
        sum(moved.group_quarters_population) as people
    from {{ ref('int_popest__annexations') }} as moved
    inner join studies on moved.study_id = studies.study_id
    inner join dates on moved.study_id = dates.study_id
    where studies.reads_annexations and moved.group_quarters_population != 0
        and moved.effective_date > dates.start_date and moved.effective_date <= dates.estimate_date
    group by moved.study_id, moved.area_id, dates.estimate_date, moved.from_id, moved.to_id
),

-- An annexation's people include those of the facilities that moved between the same two areas.
followed as (
    select
        study_id, estimate_date, area_id as from_id, home_id as to_id,
        sum(greatest(base, arrived_with)) as people
    from facilities
    where kind = 'group_quarters' and has_left
    group by study_id, estimate_date, area_id, home_id
),
{% endif %}

parts as (
    select
        study_id, area_id, kind, estimate_date, census,
        case when has_both then change else 0 end as change,
        0e0 as annexed, 0e0 as annexed_in_facilities, not has_both as is_left_out, is_guessed,
        has_left or has_both and base > 0 and now = 0 as may_have_left
    from facilities
    where area_id is not null
    {% if popest.reads('annexations') %}
    union all
    select
        annexed.study_id, annexed.area_id, 'group_quarters', annexed.estimate_date, null,
        0, annexed.people,
        sign(annexed.people) * least(abs(annexed.people), coalesce(followed.people, 0)),
        false, false, followed.people is not null
    from annexed
    left join followed
        on annexed.study_id = followed.study_id and annexed.estimate_date = followed.estimate_date
            and (annexed.from_id is not distinct from followed.from_id)
            and (annexed.to_id is not distinct from followed.to_id)
    {% endif %}
),

changes as (
    select
        study_id, area_id, kind, estimate_date, max(census) as census, sum(change) as change,
        sum(annexed) as annexed, sum(annexed_in_facilities) as annexed_in_facilities,
        bool_or(is_left_out) as has_left_out, bool_or(is_guessed) as is_guessed,
        bool_or(annexed != 0) and bool_or(may_have_left) as has_both_moves
    from parts
    group by study_id, area_id, kind, estimate_date
)

select
    study_id,
    area_id,
    kind,
    estimate_date,
    change,
    annexed,
    annexed_in_facilities,
    case
        when census + change + greatest(annexed - annexed_in_facilities, 0) < -1e-6
            then 'Its facilities lost more people than the census counted, so the figure is 0.'
        when has_both_moves
            then
                'Annexed group quarters are taken to include any facility that moved between the '
                || 'same two areas, and no other.'
        when has_left_out
            then 'A facility with a figure at only one of the two dates is left out of the change.'
        when is_guessed
            then 'A facility of an area that was split is taken to be in this, its largest piece.'
    end as warning
from changes
