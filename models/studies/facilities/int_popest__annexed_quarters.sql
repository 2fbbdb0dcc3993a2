{{ config(enabled=popest.reads('facility_counts') and popest.reads('annexations')) }}

-- The group quarters that annexations have moved by each date, beyond the facilities in them.
with sides as (
    select
        moved.study_id, dates.estimate_date, moved.effective_date, moved.area_id, moved.direction,
        moved.from_area_id || chr(31) || moved.to_area_id as pair,
        sum(moved.all_quarters) as listed,
        sum(moved.group_quarters_population) as people, max(moved.outside_share) as outside_share
    from {{ ref('int_popest__annexations') }} as moved
    inner join {{ ref('int_popest__studies') }} as studies on moved.study_id = studies.study_id
    inner join {{ ref('int_popest__facility_dates') }} as dates on moved.study_id = dates.study_id
    where studies.reads_annexations and moved.all_quarters > 0
        and {{ popest.moved_between('moved', 'dates.start_date', 'dates.estimate_date') }}
    group by
        moved.study_id, dates.estimate_date, moved.effective_date, moved.area_id, moved.direction,
        moved.from_area_id, moved.to_area_id
),

-- A side that is outside the study has an empty id, as a facility's area there has.
annexations as (
    select distinct
        sides.study_id, sides.estimate_date, sides.effective_date, sides.pair, sides.listed,
        case when sides.direction = -1 then sides.area_id else coalesce(other.area_id, '') end
            as from_id,
        case when sides.direction = 1 then sides.area_id else coalesce(other.area_id, '') end
            as to_id
    from sides
    left join sides as other
        on sides.study_id = other.study_id and sides.estimate_date = other.estimate_date
            and sides.effective_date = other.effective_date and sides.pair = other.pair
            and sides.direction != other.direction
),

-- A facility moved with those between its two areas, within a year of its two reports.
matches as (
    select annexations.*, steps.facility_key, steps.report_date, steps.stands_for
    from annexations
    inner join {{ ref('int_popest__facility_steps') }} as steps
        on annexations.study_id = steps.study_id and annexations.estimate_date = steps.estimate_date
            and annexations.from_id = steps.from_id and annexations.to_id = steps.area_id
    where steps.kind = 'group_quarters'
        and annexations.effective_date >= {{ popest.add_months('steps.previous_date', -12) }}
        and annexations.effective_date <= {{ popest.add_months('steps.report_date', 12) }}
),

facilities as (
    select study_id, estimate_date, pair, sum(stands_for) as people
    from (
        select distinct study_id, estimate_date, pair, facility_key, report_date, stands_for
        from matches
    ) as each_move
    group by study_id, estimate_date, pair
),

shares as (
    select
        matched.*,
        least(facilities.people / sum(matched.listed) over (
            partition by matched.study_id, matched.estimate_date, matched.pair
        ), 1) as share
    from (
        select distinct study_id, estimate_date, effective_date, pair, listed from matches
    ) as matched
    inner join facilities
        on matched.study_id = facilities.study_id and matched.pair = facilities.pair
            and matched.estimate_date = facilities.estimate_date
)

select
    sides.study_id, sides.area_id, sides.estimate_date,
    sum(sides.people * (1 - coalesce(shares.share, 0))) as people,
    sum(sides.people * (1 - coalesce(shares.share, 0)) * sides.outside_share) as people_outside
from sides
left join shares
    on sides.study_id = shares.study_id and sides.estimate_date = shares.estimate_date
        and sides.effective_date = shares.effective_date and sides.pair = shares.pair
group by sides.study_id, sides.area_id, sides.estimate_date
