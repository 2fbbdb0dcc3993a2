{{ config(enabled=popest.reads('facility_counts') and popest.reads('annexations')) }}

-- The group quarters that annexations have moved by each date, beyond the facilities in them.
with annexed as (
    select
        moved.study_id, moved.area_id, dates.estimate_date, moved.outside_share,
        moved.group_quarters_population * (1 - coalesce(facilities.share, 0)) as people,
        facilities.share is not null as has_facility
    from {{ ref('int_popest__annexations') }} as moved
    inner join {{ ref('int_popest__studies') }} as studies on moved.study_id = studies.study_id
    inner join {{ ref('int_popest__facility_dates') }} as dates on moved.study_id = dates.study_id
    left join {{ ref('int_popest__annexed_facilities') }} as facilities
        on moved.study_id = facilities.study_id and dates.estimate_date = facilities.estimate_date
            and moved.effective_date = facilities.effective_date
            and moved.from_area_id = facilities.from_area_id
            and moved.to_area_id = facilities.to_area_id
    where studies.reads_annexations and moved.group_quarters_population != 0
        and {{ popest.moved_between('moved', 'dates.start_date', 'dates.estimate_date') }}
)

select
    study_id, area_id, estimate_date, sum(people) as people,
    sum(people * outside_share) as people_outside, bool_or(has_facility) as has_facility
from annexed
group by study_id, area_id, estimate_date
