{{ config(enabled=popest.reads('facility_counts') and popest.reads('annexations')) }}

-- The group quarters that annexations have moved by each date.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

dates as (
    select * from {{ ref('int_popest__facility_dates') }}
),

facilities as (
    select * from {{ ref('int_popest__facility_moves') }}
),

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
)

select
    annexed.study_id, annexed.area_id, annexed.estimate_date, annexed.people,
    sign(annexed.people) * least(abs(annexed.people), coalesce(followed.people, 0))
        as in_facilities,
    followed.people is not null as has_facility
from annexed
left join followed
    on annexed.study_id = followed.study_id and annexed.estimate_date = followed.estimate_date
        and (annexed.from_id is not distinct from followed.from_id)
        and (annexed.to_id is not distinct from followed.to_id)
